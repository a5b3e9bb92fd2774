"use client";

import { type ReactNode, useState } from "react";
import { Field } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import { lineUp, type Roster } from "@/lib/rounds/line-up";
import type { Plan } from "@/lib/rounds/plan";
import { openRoundAction, saveDraftAction } from "./actions";
import { DatesChoice } from "./dates-choice";
import { DeadlineField } from "./deadline-field";
import { PlanFields } from "./plan-fields";

interface RoundFormProps {
  groupId: string;
  draftId?: string;
  initial: Plan;
  roster: Roster;
}

export function RoundForm({ groupId, draftId, initial, roster }: RoundFormProps): ReactNode {
  const [plan, setPlan] = useState(initial);
  const lined = lineUp(plan, roster);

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
        <Field
          name="title"
          label="Name of the round"
          defaultValue={initial.title}
          required
          onChange={({ target }) => change({ title: target.value })}
        />
        <DeadlineField deadline={plan.deadline} onChange={(deadline) => change({ deadline })} />
        <DatesChoice plan={plan} periods={lined.periods} onChange={change} />
      </div>
      <PlanFields plan={plan} roster={roster} lined={lined} onChange={change} />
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
