import type { ReactNode } from "react";
import { listed } from "@/app/_ui/words";
import { detailsOf } from "@/lib/duties/duty-text";
import { byDay, type TimedChore } from "@/lib/rounds/results/holders";
import { DoneMark } from "./chore-label";

const MOST_LISTED = 20;

type Held = TimedChore & { holder: string; done: boolean };

/** One day's duties by chore, so that a glance says who washes up tonight. */
export function WhoDoesWhat({ chores }: { chores: Held[] }): ReactNode {
  const rows = new Map<string, Held[]>();
  for (const chore of chores.toSorted(byDay)) {
    const key = `${chore.time} ${chore.name}`;
    rows.set(key, [...(rows.get(key) ?? []), chore]);
  }
  return (
    <>
      <ul className="rows">
        {[...rows].slice(0, MOST_LISTED).map(([key, places]) => {
          const { name, time, minutes } = places[0]!;
          const done = places.every((place) => place.done);
          return (
            <li key={key} className="row min-h-0 items-baseline py-2.5">
              <span className="min-w-0">
                {done && <DoneMark />}
                <bdi className={done ? "text-muted line-through" : undefined}>{name}</bdi>{" "}
                <span className="hint whitespace-nowrap">
                  {[...(time ? [time] : []), ...detailsOf({ minutes })].join(" · ")}
                </span>
              </span>
              <span className="max-w-1/2 shrink-0 text-end font-medium">
                {listed([...new Set(places.map(({ holder }) => holder))], 4)}
              </span>
            </li>
          );
        })}
      </ul>
      {rows.size > MOST_LISTED && <p className="hint">And {rows.size - MOST_LISTED} more today.</p>}
    </>
  );
}
