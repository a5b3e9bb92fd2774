import type { ReactNode } from "react";
import { counted, ordinal } from "@/app/_ui/words";
import type { PublishedRecord } from "@/lib/audit/record";
import type { BoardChore } from "@/lib/rounds/duties/get-board";
import type { Offer } from "@/lib/rounds/duties/list-offers";
import type { PublishedRound } from "@/lib/rounds/get-round";
import { TickList } from "../_duties/tick-list";

interface OwnChoresProps {
  round: PublishedRound;
  /** How many the draw gave her for the period shown. */
  drawn: number;
  chores: BoardChore[];
  offers: Offer[];
}

function explain({ terms, order, trace }: PublishedRecord, position: number, drawn: number): string {
  const count = counted(drawn, "chore");
  switch (terms.mechanism.name) {
    case "consecutive-pick":
      return `You picked ${ordinal(order.indexOf(position) + 1)} and took ${count}.`;
    case "random-decline": {
      const dealt = trace.deal?.filter((member) => member === position).length ?? 0;
      const returned = trace.pool?.filter((chore) => trace.deal?.[chore] === position).length ?? 0;
      return `You were dealt ${dealt}, handed back ${returned}, and ended with ${count} once the pool was shared out.`;
    }
    case "rotating-pick":
      return `You got ${count}, mixed from what you would have taken at each place in the queue.`;
    case "sesqui-round-robin":
    case "round-robin":
      return `You took ${count}, each your favourite of what was left at your turn.`;
  }
}

export function OwnChores({
  round: { id, record, position },
  drawn,
  chores,
  offers,
}: OwnChoresProps): ReactNode {
  if (position === null && chores.length === 0) return null;
  const kept = chores.filter(({ pinned, from }) => !pinned && from === undefined).length;
  const traded = kept < drawn || chores.some(({ from }) => from !== undefined);
  return (
    <section aria-labelledby="own-chores" className="card stack border-accent bg-accent-soft max-sm:px-3">
      <div className="max-sm:px-2">
        <h2 id="own-chores">Your chores</h2>
        <p className="text-muted">
          {position === null ? "You were not in this draw." : explain(record, position, drawn)}
          {position !== null && !record.ballots[position] && " You did not rank, so chance chose for you."}
          {traded && " Chores have changed hands since."}
        </p>
      </div>
      {chores.length === 0 ? (
        <p className="text-lg font-medium max-sm:px-2">Nothing this time.</p>
      ) : (
        <TickList roundId={id} chores={chores} offers={offers} />
      )}
    </section>
  );
}
