"use client";

import { type ReactNode, useState } from "react";
import { Field } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import type { Plan } from "@/lib/rounds/plan";
import { openRoundAction, saveDraftAction } from "./actions";
import { AuditChoice } from "./audit-choice";
import { DeadlineField } from "./deadline-field";
import { MechanismChoice } from "./mechanism-choice";
import { Picker } from "./picker";

interface RoundFormProps {
  groupId: string;
  draftId?: string;
  initial: Plan;
  chores: { id: string; name: string }[];
  members: { id: string; name: string }[];
  auditors: { id: string; name: string }[];
}

export function RoundForm({
  groupId,
  draftId,
  initial,
  chores,
  members,
  auditors,
}: RoundFormProps): ReactNode {
  const [plan, setPlan] = useState(initial);

  function change(changes: Partial<Plan>): void {
    setPlan((current) => ({ ...current, ...changes }));
  }

  return (
    <Form
      className="page"
      action={(form) => {
        const send = form.has("draft") ? saveDraftAction : openRoundAction;
        return send(groupId, { ...plan, title: String(form.get("title")) }, draftId);
      }}
    >
      <div className="stack">
        <Field name="title" label="Name of the round" defaultValue={initial.title} required />
        <DeadlineField deadline={plan.deadline} onChange={(deadline) => change({ deadline })} />
        <Picker
          title="Chores"
          options={chores}
          chosen={plan.choreIds}
          onChange={(choreIds) => change({ choreIds })}
        />
        <Picker
          title="Members"
          options={members}
          chosen={plan.memberIds}
          onChange={(memberIds) => change({ memberIds })}
        />
      </div>
      <MechanismChoice plan={plan} onChange={change} />
      <AuditChoice plan={plan} auditors={auditors} onChange={change} />
      <div className="flex flex-col gap-3">
        <div className="flex flex-wrap gap-3">
          <SubmitButton>Open the round</SubmitButton>
          <SubmitButton name="draft" value="yes" className="button">
            Save as a draft
          </SubmitButton>
        </div>
        <p className="hint">Once the round is open, its chores, members and method cannot change.</p>
      </div>
    </Form>
  );
}
