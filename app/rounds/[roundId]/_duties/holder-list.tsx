"use client";

import type { ReactNode } from "react";
import { SearchablePages } from "@/app/_ui/lists/searchable-pages";
import { durationText, type Period } from "@/lib/common/days";
import { totalMinutes } from "@/lib/duties/duty-text";
import type { Holder } from "@/lib/rounds/results/holders";
import { ChoreLabel, runsOf } from "./chore-label";

function HolderRow({ holder, days }: { holder: Holder; days?: Period }): ReactNode {
  const minutes = totalMinutes(holder.chores);
  return (
    <div className="row flex-col items-start gap-2 py-4 sm:grid sm:grid-cols-[11rem_1fr]">
      <div>
        <div className="flex flex-wrap items-baseline gap-x-3 sm:flex-col">
          <h3>
            <bdi>{holder.name}</bdi>
          </h3>
          {minutes && <p className="text-muted tabular-nums">{durationText(minutes)}</p>}
        </div>
        {holder.hasLeft && <p className="hint">Left the group</p>}
        {holder.didNotRank && <p className="hint">Did not rank</p>}
      </div>
      <ul aria-label={`Chores of ${holder.name}`} className="flex flex-wrap gap-2">
        {runsOf(holder.chores).map((run, index) => (
          <li key={index} className="bg-sunk rounded-lg px-2.5 py-1">
            <ChoreLabel run={run} days={days} hasLeft={holder.hasLeft} />
          </li>
        ))}
        {holder.chores.length === 0 && <li className="text-muted">Nothing this time</li>}
      </ul>
    </div>
  );
}

function textOf(holder: Holder): string {
  return [holder, ...holder.chores].map(({ name }) => name).join(" ");
}

interface HolderListProps {
  holders: Holder[];
  days?: Period;
  children?: ReactNode;
}

/** Pages and searches in the browser, because the checker shows it with no server to ask. */
export function HolderList({ holders, days, children }: HolderListProps): ReactNode {
  return (
    <section aria-labelledby="everyones-chores" className="stack">
      <h2 id="everyones-chores">Everyone’s chores</h2>
      {children}
      <SearchablePages items={holders} label="Find a person or a chore" textOf={textOf}>
        {(page) => (
          <div className="rows empty:hidden">
            {page.map((holder) => (
              <HolderRow key={holder.id} holder={holder} days={days} />
            ))}
          </div>
        )}
      </SearchablePages>
    </section>
  );
}
