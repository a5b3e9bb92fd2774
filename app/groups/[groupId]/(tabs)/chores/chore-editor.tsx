import type { ReactNode } from "react";
import { ConfirmButton } from "@/app/_ui/confirm-button";
import { Field, SelectField } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import type { Chore } from "@/lib/groups/list-chores";
import { LIMITS } from "@/lib/limits";
import { removeChoreAction, updateChoreAction } from "./actions";

interface ChoreEditorProps {
  groupId: string;
  chore: Chore;
  memberNames: Map<string, string>;
  close: () => void;
}

export function ChoreEditor({ groupId, chore, memberNames, close }: ChoreEditorProps): ReactNode {
  return (
    <li className="relative p-4 sm:px-5">
      <Form action={(form) => updateChoreAction(groupId, chore.id, form)} onSuccess={close}>
        <Field name="name" label="Name" defaultValue={chore.name} autoComplete="off" autoFocus required />
        <Field
          name="note"
          label="Note"
          hint="Optional. What does done look like?"
          defaultValue={chore.note ?? ""}
          autoComplete="off"
        />
        <div className="grid gap-4 sm:grid-cols-2">
          <Field
            name="count"
            label="Times a round"
            hint="Each turn can go to a different person."
            type="number"
            inputMode="numeric"
            min={1}
            max={LIMITS.copiesPerChore}
            defaultValue={chore.count}
            required
          />
          <SelectField
            name="pinnedToId"
            label="Pinned to"
            hint="They get it on top of their share. While they are away, it goes into the draw."
            defaultValue={chore.pinnedToId ?? ""}
          >
            <option value="">Nobody: the draw decides</option>
            {[...memberNames].map(([id, name]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
        </div>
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
