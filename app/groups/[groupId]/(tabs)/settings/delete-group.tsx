import type { ReactNode } from "react";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { Disclosure } from "@/app/_ui/layout/disclosure";
import { DownloadLink } from "@/app/_ui/sharing/download-link";
import { showsNothing } from "@/lib/common/input";
import type { Group } from "@/lib/groups/get-group";
import { confirmationFor } from "@/lib/groups/group-settings";
import { deleteGroupAction } from "./actions";

export function DeleteGroup({ group }: { group: Group }): ReactNode {
  return (
    <Disclosure summary="Delete this group">
      <p>
        Its chores, rounds, rankings and history are deleted for everyone, and cannot be brought back. People
        keep their accounts.
      </p>
      <p>Save the archive first if anyone may want to check a past round.</p>
      <DownloadLink href={`/groups/${group.id}/archive.json`}>Download the archive</DownloadLink>
      <Form action={deleteGroupAction.bind(null, group.id)} className="stack">
        <Field
          name="confirmation"
          label={showsNothing(group.name) ? "Type this word to confirm" : "Type its name to confirm"}
          hint={<bdi>{confirmationFor(group.name)}</bdi>}
          autoComplete="off"
          required
        />
        <SubmitButton className="button button-danger self-start">Delete for good</SubmitButton>
      </Form>
    </Disclosure>
  );
}
