"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { ActionResult } from "@/app/_ui/action-result";
import { callAction } from "@/app/_ui/call-action";
import { LocalDays } from "@/app/_ui/local-days";
import { Notice } from "@/app/_ui/notice";
import type { ComingRound } from "@/lib/rounds/schedules/preview-schedule";
import type { Settings } from "@/lib/rounds/schedules/settings";
import { previewScheduleAction } from "./actions";
import { GroupTime } from "./group-time";

const TYPING_PAUSE_MS = 300;

interface ComingRoundsProps {
  groupId: string;
  scheduleId?: string;
  timeZone: string;
  settings: Settings;
  initial: ComingRound[];
}

/** The server works the dates out, by the code and the time zone rules that will open the rounds. */
export function ComingRounds({
  groupId,
  scheduleId,
  timeZone,
  settings,
  initial,
}: ComingRoundsProps): ReactNode {
  const [shown, setShown] = useState<{ settings: Settings; result: ActionResult<ComingRound[]> }>({
    settings,
    result: { ok: true, data: initial },
  });
  const stale = shown.settings !== settings;

  useEffect(() => {
    if (!stale) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const result = await callAction(() => previewScheduleAction(groupId, settings, scheduleId));
      if (wanted) setShown({ settings, result });
    }, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [groupId, scheduleId, settings, stale]);

  return (
    <section className="stack" aria-labelledby="coming" aria-live="polite" aria-busy={stale}>
      <h2 id="coming">The next rounds</h2>
      {shown.result.ok ? (
        <ol className="rows">
          {shown.result.data.map(({ opensAt, closesAt, days, problem }) => (
            <li key={days.from} className="row flex-wrap gap-y-0">
              <span className="font-medium">
                Chores for <LocalDays period={days} />
              </span>
              {problem ? (
                <span className="text-warn w-full text-sm">This round would be skipped. {problem}</span>
              ) : (
                <span className="hint">
                  Rank <GroupTime at={opensAt} timeZone={timeZone} /> to{" "}
                  <GroupTime at={closesAt} timeZone={timeZone} />
                </span>
              )}
            </li>
          ))}
        </ol>
      ) : (
        <Notice tone="warning">{shown.result.error}</Notice>
      )}
    </section>
  );
}
