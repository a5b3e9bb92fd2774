"use client";

import Link from "next/link";
import { type ReactNode, useMemo, useState } from "react";
import { Field } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import { PlanFields } from "@/app/rounds/_form/plan-fields";
import { datedTitle } from "@/lib/rounds/dated-title";
import { lineUp, type Roster } from "@/lib/rounds/line-up";
import type { Plan } from "@/lib/rounds/plan";
import type { ComingRound } from "@/lib/rounds/schedules/preview-schedule";
import { planOf, selectionOf, withNobodyAway } from "@/lib/rounds/schedules/selection";
import type { Settings } from "@/lib/rounds/schedules/settings";
import { saveScheduleAction } from "./actions";
import { ComingRounds } from "./coming-rounds";
import { zoneInWords } from "./schedule-words";
import { TimetableFields } from "./timetable-fields";

interface ScheduleFormProps {
  groupId: string;
  scheduleId?: string;
  initial: Settings;
  coming: ComingRound[];
  roster: Roster;
}

export function ScheduleForm({ groupId, scheduleId, initial, coming, roster }: ScheduleFormProps): ReactNode {
  const [settings, setSettings] = useState(initial);
  const plan = { ...planOf(settings, roster), title: datedTitle(settings.title, roster.today) };
  const allHome = useMemo(() => withNobodyAway(roster), [roster]);

  function change(changes: Partial<Settings>): void {
    setSettings((current) => ({ ...current, ...changes }));
  }

  function changePlan(changes: Partial<Plan>): void {
    // Only one mechanism can follow shares, so asking for them chooses it.
    const mechanism = changes.equalShares === false ? "consecutive-pick" : plan.mechanism;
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
      <PlanFields plan={plan} roster={roster} lined={lineUp(plan, allHome)} onChange={changePlan} repeats />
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
