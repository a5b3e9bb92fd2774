"use client";

import type { ReactNode } from "react";
import { LocalDays } from "@/app/_ui/dates";
import { usePreview } from "@/app/_ui/forms/use-preview";
import { Notice } from "@/app/_ui/layout/notice";
import type { ComingRound } from "@/lib/schedules/preview-schedule";
import type { Settings } from "@/lib/schedules/settings";
import { previewScheduleAction } from "./actions";
import { GroupTime } from "./group-time";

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
  const { data, failure, stale } = usePreview(settings, initial, (changed) =>
    previewScheduleAction(groupId, changed, scheduleId),
  );

  return (
    <section className="stack" aria-labelledby="coming" aria-live="polite" aria-busy={stale}>
      <h2 id="coming">The next rounds</h2>
      {!failure && data.length === 0 && <Notice>None of these chores falls due for over a year.</Notice>}
      {!failure ? (
        <ol className="rows empty:hidden">
          {data.map(({ opensAt, closesAt, days, problem }) => (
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
        <Notice tone="warning">{failure.error}</Notice>
      )}
    </section>
  );
}
