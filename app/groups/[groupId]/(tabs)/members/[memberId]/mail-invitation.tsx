import type { ReactNode } from "react";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import type { MemberDetail } from "@/lib/groups/members/list-members";
import { readdressInvitationAction } from "./actions";

export function MailInvitation({ groupId, member }: { groupId: string; member: MemberDetail }): ReactNode {
  return (
    <Form
      action={readdressInvitationAction.bind(null, groupId, member.id)}
      className="card stack"
      success="The invitation is on its way."
    >
      <Field
        name="email"
        type="email"
        label="Their email address"
        hint="The mail holds a new link, and any earlier one stops working."
        defaultValue={member.email ?? ""}
        autoComplete="off"
        required
      />
      <SubmitButton className="button self-start">
        {member.email ? "Mail it again" : "Mail the invitation"}
      </SubmitButton>
    </Form>
  );
}
