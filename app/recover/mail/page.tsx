import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { requestResetAction } from "@/app/mail/actions";
import { requireMail } from "@/app/mail/require-mail";

export const metadata: Metadata = { title: "Get a link by email" };

export default async function RecoverByMailPage(): Promise<ReactNode> {
  await requireMail("/recover");
  return (
    <NarrowPage>
      <PageHeader title="Get a link by email" back={{ href: "/recover", label: "Use a recovery code" }}>
        The link lets you choose a new password. It goes only to an address that you have confirmed on your
        account.
      </PageHeader>
      <Form
        action={requestResetAction}
        className="card stack"
        success="If an account has that address, a mail is on its way. Look in your spam folder too. Only the newest link works, and at most three are sent in an hour."
      >
        <Field name="email" label="Email address" type="email" autoComplete="email" required />
        <SubmitButton>Send me a link</SubmitButton>
      </Form>
    </NarrowPage>
  );
}
