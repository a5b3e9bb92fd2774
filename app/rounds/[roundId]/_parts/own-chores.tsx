import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import { mechanismNamed } from "@/lib/allocation/mechanisms/list";
import { durationText } from "@/lib/common/days";
import { totalMinutes } from "@/lib/duties/duty-text";
import type { BoardChore } from "@/lib/duties/get-board";
import type { Offer } from "@/lib/duties/list-offers";
import type { OwnBallot } from "@/lib/rounds/ballots/own-ballot";
import type { PublishedRound } from "@/lib/rounds/get-round";
import { ownTimeOf, winningsOf } from "@/lib/rounds/results/own-outcome";
import { wordsFor } from "../../_shared/mechanism-words";
import { TickList } from "../_duties/tick-list";
import { timeExplanation, timeHeadline, winningsText } from "./outcome-words";

interface OwnChoresProps {
  round: PublishedRound;
  /** What the draw gave everybody for the period shown. */
  split: number[][];
  /** The one that she cast for this place. */
  ballot: OwnBallot | null;
  chores: BoardChore[];
  offers: Offer[];
  today: string;
}

function Outcome({
  round: { record },
  position,
  split,
  ballot,
  chores,
}: OwnChoresProps & { position: number }): ReactNode {
  const { terms } = record;
  const bundle = split[position] ?? [];
  const time = ownTimeOf(record, split, position);
  const { followsChores } = mechanismNamed(terms.mechanism.name);
  const winnings = ballot && (time || followsChores) ? winningsOf(terms, position, bundle, ballot) : null;
  const kept = chores.filter(({ pinned, from }) => !pinned && from === undefined).length;
  const traded = kept < bundle.length || chores.some(({ from }) => from !== undefined);
  const held = totalMinutes(chores);
  const sentences = [
    time && timeExplanation(time, terms.members.length - 1),
    !(time && followsChores) &&
      wordsFor(terms.mechanism.name).outcome(record, position, counted(bundle.length, "chore")),
    !record.ballots[position] && "You did not rank, so chance chose for you.",
    traded && `Chores have changed hands since${held ? `, and you now have ${durationText(held)}` : ""}.`,
  ];
  return (
    <>
      {time && (
        <p className="mb-1 text-2xl font-semibold tracking-tight text-balance">{timeHeadline(time)}</p>
      )}
      {sentences.some(Boolean) && <p className="text-muted">{sentences.filter(Boolean).join(" ")}</p>}
      {winnings && (
        <p className="mt-2">
          {winningsText(winnings, time?.minutes ?? bundle.length, time !== null)}{" "}
          <span className="hint whitespace-nowrap">Only you see this.</span>
        </p>
      )}
    </>
  );
}

export function OwnChores(props: OwnChoresProps): ReactNode {
  const { chores, offers, today } = props;
  const { id, position } = props.round;
  if (position === null && chores.length === 0) return null;
  return (
    <section aria-labelledby="own-chores" className="card stack border-accent bg-accent-soft max-sm:px-3">
      <div className="max-sm:px-2">
        <h2 id="own-chores">Your chores</h2>
        {position === null ? (
          <p className="text-muted">You were not in this draw.</p>
        ) : (
          <Outcome {...props} position={position} />
        )}
      </div>
      {chores.length === 0 ? (
        <p className="text-lg font-medium max-sm:px-2">Nothing this time.</p>
      ) : (
        <TickList roundId={id} chores={chores} offers={offers} today={today} />
      )}
    </section>
  );
}
