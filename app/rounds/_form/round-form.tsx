"use client";

import { type ReactNode, useState } from "react";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { usePreview } from "@/app/_ui/forms/use-preview";
import type { MechanismName } from "@/lib/allocation/mechanisms/list";
import type { Roster } from "@/lib/rounds/planning/line-up";
import type { Plan } from "@/lib/rounds/planning/plan";
import { openRoundAction, previewRoundAction, saveDraftAction } from "./actions";
import { DatesChoice } from "./dates-choice";
import { DeadlineField } from "./deadline-field";
import type { FormPreview } from "./form-preview";
import { PlanFields } from "./plan-fields";

interface RoundFormProps {
  groupId: string;
  draftId?: string;
  initial: Plan;
  preview: FormPreview;
  roster: Roster;
  passedOver?: MechanismName;
}

export function RoundForm({
  groupId,
  draftId,
  initial,
  preview: first,
  roster,
  passedOver,
}: RoundFormProps): ReactNode {
  const [plan, setPlan] = useState(initial);
  const preview = usePreview(plan, first, (changed) => previewRoundAction(groupId, changed, false));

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
        <DatesChoice plan={plan} preview={preview.data} onChange={change} />
      </div>
      <PlanFields {...{ plan, roster, preview, passedOver }} onChange={change} />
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
