"use client";

import Link from "next/link";
import { type ReactNode, useMemo, useState } from "react";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { usePreview } from "@/app/_ui/forms/use-preview";
import { previewRoundAction } from "@/app/rounds/_form/actions";
import type { FormPreview } from "@/app/rounds/_form/form-preview";
import { PlanFields } from "@/app/rounds/_form/plan-fields";
import type { Roster } from "@/lib/rounds/planning/line-up";
import type { Plan } from "@/lib/rounds/planning/plan";
import type { ComingRound } from "@/lib/schedules/preview-schedule";
import { formPlanOf, selectionOf } from "@/lib/schedules/selection";
import type { Settings } from "@/lib/schedules/settings";
import { saveScheduleAction } from "./actions";
import { ComingRounds } from "./coming-rounds";
import { zoneInWords } from "./schedule-words";
import { TimetableFields } from "./timetable-fields";

interface ScheduleFormProps {
  groupId: string;
  scheduleId?: string;
  initial: Settings;
  coming: ComingRound[];
  preview: FormPreview;
  roster: Roster;
}

export function ScheduleForm({
  groupId,
  scheduleId,
  initial,
  coming,
  preview: first,
  roster,
}: ScheduleFormProps): ReactNode {
  const [settings, setSettings] = useState(initial);
  const chosen = useMemo(() => formPlanOf(settings, roster), [settings, roster]);
  const preview = usePreview(chosen, first, (changed) => previewRoundAction(groupId, changed, true));
  const { sharesDiffer, known } = preview.data;
  const followShares = known.filter(({ followsShares }) => followsShares);
  const mustSetAside = sharesDiffer && !followShares.some(({ name }) => name === chosen.mechanism);
  const plan = mustSetAside ? { ...chosen, equalShares: true } : chosen;

  function change(changes: Partial<Settings>): void {
    setSettings((current) => ({ ...current, ...changes }));
  }

  function changePlan(changes: Partial<Plan>): void {
    // Asking for shares chooses a mechanism that can follow them.
    const mechanism = mustSetAside && changes.equalShares === false ? followShares[0]!.name : plan.mechanism;
    change(selectionOf({ ...plan, mechanism, ...changes }, roster));
  }

  return (
    <Form
      className="page"
      action={(form) =>
        saveScheduleAction(groupId, { ...settings, title: String(form.get("title")) }, scheduleId)
      }
    >
      <div className="stack">
        <Field
          name="title"
          label="Name"
          hint="Each round gets this name and its date."
          defaultValue={initial.title}
          required
        />
        <TimetableFields timetable={settings} onChange={change} />
        <p className="hint">
          All on {zoneInWords(roster.timeZone)}, summer and winter.{" "}
          <Link href={`/groups/${groupId}/settings`} className="link">
            Change the time zone
          </Link>
        </p>
      </div>
      <ComingRounds {...{ groupId, scheduleId, settings }} timeZone={roster.timeZone} initial={coming} />
      <PlanFields plan={plan} roster={roster} preview={preview} onChange={changePlan} repeats />
      <div className="flex flex-col items-start gap-3">
        <SubmitButton>{scheduleId ? "Save changes" : "Start repeating"}</SubmitButton>
        <p className="hint">
          New chores and members join by themselves, and whoever is away is left out.
          {scheduleId && " Rounds that have already opened stay as they are."}
        </p>
      </div>
    </Form>
  );
}
