"use client";

import Link from "next/link";
import { type ReactNode, useMemo, useState } from "react";
import { Checkbox, Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { usePreview } from "@/app/_ui/forms/use-preview";
import { listed } from "@/app/_ui/words";
import { previewRoundAction } from "@/app/rounds/_form/actions";
import type { FormPreview } from "@/app/rounds/_form/form-preview";
import { PlanFields } from "@/app/rounds/_form/plan-fields";
import type { Plan } from "@/lib/rounds/planning/plan";
import type { ComingRound } from "@/lib/schedules/preview-schedule";
import type { OtherSchedule, ScheduleProposal } from "@/lib/schedules/propose-schedule";
import { formPlanOf, selectionOf } from "@/lib/schedules/selection";
import type { Settings } from "@/lib/schedules/settings";
import { saveScheduleAction } from "./actions";
import { ComingRounds } from "./coming-rounds";
import { zoneInWords } from "./schedule-words";
import { TimetableFields } from "./timetable-fields";

interface ScheduleFormProps extends Pick<ScheduleProposal, "roster" | "others" | "passedOver"> {
  groupId: string;
  scheduleId?: string;
  initial: Settings;
  coming: ComingRound[];
  preview: FormPreview;
}

/** For each chore that another schedule hands out, which. */
function notesOn(others: readonly OtherSchedule[]): Map<string, string> {
  const titles = new Map<string, string[]>();
  for (const { title, choreIds } of others) {
    for (const id of choreIds) titles.set(id, [...(titles.get(id) ?? []), `“${title}”`]);
  }
  return new Map([...titles].map(([id, named]) => [id, `In ${listed(named, 2)}`]));
}

export function ScheduleForm({
  groupId,
  scheduleId,
  initial,
  coming,
  preview: first,
  roster,
  others,
  passedOver,
}: ScheduleFormProps): ReactNode {
  const [settings, setSettings] = useState(initial);
  const chosen = useMemo(() => formPlanOf(settings, roster), [settings, roster]);
  const preview = usePreview(chosen, first, (changed) => previewRoundAction(groupId, changed, true));
  const choreNotes = useMemo(() => notesOn(others), [others]);
  const taker = others.find(({ takesNewChores }) => takesNewChores);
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
      <PlanFields {...{ plan, roster, preview, passedOver, choreNotes }} onChange={changePlan} repeats>
        <Checkbox
          checked={settings.takesNewChores ?? false}
          onChange={({ target }) => change({ takesNewChores: target.checked })}
        >
          Chores that are added later join this schedule
          {taker && (
            <span className="hint block">
              {settings.takesNewChores ? "They will no longer" : "At present they"} join “
              <bdi>{taker.title}</bdi>”.
            </span>
          )}
        </Checkbox>
      </PlanFields>
      <div className="flex flex-col items-start gap-3">
        <SubmitButton>{scheduleId ? "Save changes" : "Start repeating"}</SubmitButton>
        <p className="hint">
          Each round takes the chores that fall due in its days, and allows for who is away. New members join
          by themselves.
          {scheduleId && " Rounds that have already opened stay as they are."}
        </p>
      </div>
    </Form>
  );
}
