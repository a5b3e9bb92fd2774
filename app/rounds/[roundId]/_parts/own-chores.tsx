import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import type { BoardChore } from "@/lib/duties/get-board";
import type { Offer } from "@/lib/duties/list-offers";
import type { PublishedRound } from "@/lib/rounds/get-round";
import { wordsFor } from "../../_shared/mechanism-words";
import { TickList } from "../_duties/tick-list";

interface OwnChoresProps {
  round: PublishedRound;
  /** How many the draw gave her for the period shown. */
  drawn: number;
  chores: BoardChore[];
  offers: Offer[];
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
          {position === null
            ? "You were not in this draw."
            : wordsFor(record.terms.mechanism.name).outcome(record, position, counted(drawn, "chore"))}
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
