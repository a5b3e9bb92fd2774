"use client";

import { type ReactNode, useState } from "react";
import { Field } from "@/app/_ui/field";
import { counted } from "@/app/_ui/words";
import type { Holder } from "@/lib/rounds/duties/holders";
import { ChoreLabel } from "./chore-label";

const PAGE_SIZE = 50;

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

/** Pages and searches in the browser, because the checker shows it with no server to ask. */
export function HolderList({ holders, children }: { holders: Holder[]; children?: ReactNode }): ReactNode {
  const [search, setSearch] = useState("");
  const [chosenPage, setPage] = useState(0);
  const key = search.trim().normalize("NFC").toLowerCase();
  const found = holders.filter((holder) =>
    [holder, ...holder.chores].some(({ name }) => name.toLowerCase().includes(key)),
  );
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const page = Math.min(chosenPage, Math.max(0, pages - 1));
  return (
    <section aria-labelledby="everyones-chores" className="stack">
      <h2 id="everyones-chores">Everyone’s chores</h2>
      {children}
      {holders.length > PAGE_SIZE && (
        <Field
          name="search"
          type="search"
          label="Find a person or a chore"
          hint={<span role="status">{counted(found.length, "person", "people")}</span>}
          value={search}
          onChange={(event) => {
            setSearch(event.target.value);
            setPage(0);
          }}
        />
      )}
      {pages > 1 && (
        <nav aria-label="Pages of people" className="flex items-center justify-between gap-3">
          <button type="button" className="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
            Previous
          </button>
          <span role="status" className="hint">
            Page {page + 1} of {pages}
          </span>
          <button
            type="button"
            className="button"
            disabled={page === pages - 1}
            onClick={() => setPage(page + 1)}
          >
            Next
          </button>
        </nav>
      )}
      <div className="rows empty:hidden">
        {found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((holder) => (
          <HolderRow key={holder.id} holder={holder} />
        ))}
      </div>
    </section>
  );
}
