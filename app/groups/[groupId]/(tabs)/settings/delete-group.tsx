import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/disclosure";
import { DownloadLink } from "@/app/_ui/download-link";
import { Field } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import { confirmationFor } from "@/lib/groups/delete-group";
import type { Group } from "@/lib/groups/get-group";
import { showsNothing } from "@/lib/input";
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
