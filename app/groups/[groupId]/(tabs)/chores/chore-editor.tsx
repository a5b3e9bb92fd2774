import type { ReactNode } from "react";
import { ConfirmButton } from "@/app/_ui/forms/confirm-button";
import { Field, SelectField } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import type { Chore, FieldName } from "@/lib/common/chore-fields";
import { removeChoreAction, updateChoreAction } from "./actions";
import { FIELD_WORDS } from "./field-words";

interface ChoreEditorProps {
  groupId: string;
  chore: Chore;
  memberNames: Map<string, string>;
  close: () => void;
}

function Control({
  name,
  chore,
  memberNames,
}: Pick<ChoreEditorProps, "chore" | "memberNames"> & { name: FieldName }): ReactNode {
  const words = FIELD_WORDS[name];
  const shared = { name, label: words.label, hint: words.hint, defaultValue: chore[name] ?? "" };
  switch (words.control) {
    case "line":
      return (
        <div className="sm:col-span-2">
          <Field {...shared} autoComplete="off" />
        </div>
      );
    case "number":
      return <Field {...shared} type="number" inputMode="numeric" min={1} max={words.most} required />;
    case "member":
      return (
        <SelectField {...shared}>
          <option value="">{words.nobody}</option>
          {[...memberNames].map(([id, memberName]) => (
            <option key={id} value={id}>
              {memberName}
            </option>
          ))}
        </SelectField>
      );
  }
}

export function ChoreEditor({ groupId, chore, memberNames, close }: ChoreEditorProps): ReactNode {
  return (
    <li className="relative p-4 sm:px-5">
      <Form action={(form) => updateChoreAction(groupId, chore.id, form)} onSuccess={close}>
        <Field name="name" label="Name" defaultValue={chore.name} autoComplete="off" autoFocus required />
        <div className="grid gap-4 sm:grid-cols-2">
          {(Object.keys(FIELD_WORDS) as FieldName[]).map((name) => (
            <Control key={name} {...{ name, chore, memberNames }} />
          ))}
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
