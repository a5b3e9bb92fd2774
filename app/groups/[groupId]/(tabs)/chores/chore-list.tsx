"use client";

import { type ReactNode, useState } from "react";
import { ConfirmButton } from "@/app/_ui/confirm-button";
import { Field } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import { useHydrated } from "@/app/_ui/use-hydrated";
import type { Chore } from "@/lib/groups/list-chores";
import { removeChoreAction, renameChoreAction } from "./actions";

interface ChoreListProps {
  groupId: string;
  chores: Chore[];
  editable: boolean;
}

/** Only a chore that is being edited has a form, which keeps a list of thousands light. */
export function ChoreList({ groupId, chores, editable }: ChoreListProps): ReactNode {
  const hydrated = useHydrated();
  return (
    <ul aria-label="Chores" className="rows">
      {chores.map((chore) => (
        <ChoreRow key={chore.id} {...{ groupId, chore, editable, hydrated }} />
      ))}
    </ul>
  );
}

interface ChoreRowProps {
  groupId: string;
  chore: Chore;
  editable: boolean;
  hydrated: boolean;
}

function ChoreRow({ groupId, chore, editable, hydrated }: ChoreRowProps): ReactNode {
  const [editing, setEditing] = useState<"never" | "now" | "done">("never");
  if (editing === "now") return <ChoreEditor {...{ groupId, chore }} close={() => setEditing("done")} />;
  return (
    <li className="row py-1.5">
      <bdi>{chore.name}</bdi>
      {editable && (
        <button
          type="button"
          className="button button-quiet -me-2"
          aria-label={`Edit ${chore.name}`}
          disabled={!hydrated}
          autoFocus={editing === "done"}
          onClick={() => setEditing("now")}
        >
          Edit
        </button>
      )}
    </li>
  );
}

interface ChoreEditorProps {
  groupId: string;
  chore: Chore;
  close: () => void;
}

function ChoreEditor({ groupId, chore, close }: ChoreEditorProps): ReactNode {
  return (
    <li className="relative p-4 sm:px-5">
      <Form action={(form) => renameChoreAction(groupId, chore.id, form)} onSuccess={close}>
        <Field name="name" label="Name" defaultValue={chore.name} autoComplete="off" autoFocus required />
        <div className="order-last flex gap-2">
          <SubmitButton>Save</SubmitButton>
          <button type="button" className="button" onClick={close}>
            Cancel
          </button>
        </div>
      </Form>
      {/* Beside Save to the eye, but outside its form: forms cannot nest. */}
      <ConfirmButton
        label="Remove"
        className="button button-danger absolute end-4 bottom-4 sm:end-5"
        question={`Remove “${chore.name}”?`}
        confirm="Remove chore"
        danger
        action={() => removeChoreAction(groupId, chore.id)}
      >
        <p>Rounds that have already opened keep it.</p>
      </ConfirmButton>
    </li>
  );
}
