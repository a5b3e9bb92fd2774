import { mechanismNamed } from "../../allocation/mechanisms/list.ts";
import { type ClosedRound, drawOutcome, type FrozenBallot } from "../../audit/draw-outcome.ts";
import type { PublishedOutcome } from "../../audit/record.ts";
import type { Terms } from "../../audit/terms.ts";
import { storedRanking } from "../stored.ts";

/** Members times chores. Below this a draw takes a few tens of milliseconds. */
const LONG_DRAW_FROM = 20_000;
const LONG_DRAW_MS = 40;

/** A closed round with its rankings still as text, which is cheap to hand to another process. */
export interface StoredRound extends Omit<ClosedRound, "ballots"> {
  ballots: ((Omit<FrozenBallot, "ranking"> & { ranking: string }) | null)[];
}

export type Drawer = (round: StoredRound) => PublishedOutcome | Promise<PublishedOutcome>;

function hasSlowMechanism({ mechanism, members, chores }: Terms): boolean {
  const size = { memberCount: members.length, choreCount: chores.length };
  return (mechanismNamed(mechanism.name).effort?.(mechanism, size) ?? 0) > LONG_DRAW_MS;
}

export function isLongDraw(terms: Terms): boolean {
  return terms.members.length * terms.chores.length >= LONG_DRAW_FROM || hasSlowMechanism(terms);
}

/** `onProgress` hears a fraction. Reading the ballots is most of the work, unless the mechanism is slow. */
export function drawStored(round: StoredRound, onProgress?: (fraction: number) => void): PublishedOutcome {
  const reading = hasSlowMechanism(round.terms) ? 0.2 : 0.8;
  const ballots = round.ballots.map((ballot, index) => {
    onProgress?.((reading * index) / round.ballots.length);
    return ballot && { ...ballot, ranking: storedRanking(ballot.ranking) };
  });
  return drawOutcome({ ...round, ballots }, (drawn) => onProgress?.(reading + (1 - reading) * drawn));
}
