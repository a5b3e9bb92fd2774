import type { ReactNode } from "react";
import { listed } from "@/app/_ui/words";
import { daysIn, type Period } from "@/lib/common/days";
import { dayText, detailsOf } from "@/lib/duties/duty-text";
import type { HeldChore } from "@/lib/rounds/results/holders";

/** What sets a chore apart from one that was simply drawn: "pinned", "from Ann". */
export function marks({ pinned, from }: Partial<HeldChore>, hasLeft: boolean = false): string {
  const parts = [
    pinned && "pinned",
    from !== undefined && `from ${listed([from])}`,
    hasLeft && "needs someone",
  ];
  return parts.filter(Boolean).join(", ");
}

/** Somebody's duties that differ in nothing but their day, which read as one: "Dishes: Mon, Thu". Never empty. */
export type Run = [HeldChore, ...HeldChore[]];

export function runsOf(chores: HeldChore[]): Run[] {
  const runs = new Map<string | number, Run>();
  for (const [index, chore] of chores.entries()) {
    const { name, time, minutes, companions, pinned, from } = chore;
    const key = chore.day ? JSON.stringify([name, time, minutes, companions, pinned, from]) : index;
    runs.set(key, [...(runs.get(key) ?? []), chore] as Run);
  }
  return [...runs.values()];
}

/** Once some are done and others not, the days are spelled out again. */
export function isEveryDay(run: Run, days?: Period): boolean {
  const isAlike = run.every(({ done }) => done === run[0].done);
  const dates = new Set(run.map(({ day }) => day));
  return isAlike && run.length > 1 && dates.size === run.length && !!days && dates.size === daysIn(days);
}

export function DoneMark(): ReactNode {
  return (
    <span role="img" aria-label="Done" className="text-accent me-1 font-semibold">
      ✓
    </span>
  );
}

interface ChoreLabelProps {
  run: Run;
  days?: Period;
  hasLeft?: boolean;
}

export function ChoreLabel({ run, days, hasLeft }: ChoreLabelProps): ReactNode {
  const [chore] = run;
  const done = run.every((duty) => duty.done);
  const hints = [...detailsOf(chore, run.length), marks(chore, hasLeft && !done)].filter(Boolean);
  return (
    <>
      {done && <DoneMark />}
      <bdi className={done ? "text-muted line-through" : undefined}>{chore.name}</bdi>
      {isEveryDay(run, days)
        ? ": every day"
        : run.map(
            (duty, index) =>
              duty.day && (
                <span key={index}>
                  {index === 0 ? ": " : ", "}
                  <span className="whitespace-nowrap">
                    {duty.done && !done && <DoneMark />}
                    <span className={duty.done ? "text-muted line-through" : "font-medium"}>
                      {dayText(duty.day, days)}
                    </span>
                  </span>
                </span>
              ),
          )}
      {chore.time && ` at ${chore.time}`}
      {hints.length > 0 && <span className="hint"> · {hints.join(" · ")}</span>}
    </>
  );
}
