"use client";

import type { ReactNode } from "react";
import { SearchablePages } from "@/app/_ui/lists/searchable-pages";
import type { Holder } from "@/lib/rounds/results/holders";
import { ChoreLabel } from "./chore-label";

function HolderRow({ holder }: { holder: Holder }): ReactNode {
  return (
    <div className="row flex-col items-start gap-2 py-4 sm:grid sm:grid-cols-[11rem_1fr]">
      <div>
        <h3>
          <bdi>{holder.name}</bdi>
        </h3>
        {holder.hasLeft && <p className="hint">Left the group</p>}
        {holder.didNotRank && <p className="hint">Did not rank</p>}
      </div>
      <ul aria-label={`Chores of ${holder.name}`} className="flex flex-wrap gap-2">
        {holder.chores.map((chore, index) => (
          <li key={index} className="bg-sunk rounded-lg px-2.5 py-1">
            <ChoreLabel chore={chore} hasLeft={holder.hasLeft} />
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

/** Pages and searches in the browser, because the checker shows it with no server to ask. */
export function HolderList({ holders, children }: { holders: Holder[]; children?: ReactNode }): ReactNode {
  return (
    <section aria-labelledby="everyones-chores" className="stack">
      <h2 id="everyones-chores">Everyone’s chores</h2>
      {children}
      <SearchablePages items={holders} label="Find a person or a chore" textOf={textOf}>
        {(page) => (
          <div className="rows empty:hidden">
            {page.map((holder) => (
              <HolderRow key={holder.id} holder={holder} />
            ))}
          </div>
        )}
      </SearchablePages>
    </section>
  );
}
