import { type ClosedRound, drawOutcome, type FrozenBallot } from "../../audit/draw-outcome.ts";
import type { PublishedOutcome } from "../../audit/record.ts";
import type { Terms } from "../../audit/terms.ts";
import { storedRanking } from "../stored.ts";

/** Members times chores. Below this a draw takes a few tens of milliseconds. */
const LONG_DRAW_FROM = 20_000;

/** A closed round with its rankings still as text, which is cheap to hand to another process. */
export interface StoredRound extends Omit<ClosedRound, "ballots"> {
  ballots: ((Omit<FrozenBallot, "ranking"> & { ranking: string }) | null)[];
}

export type Drawer = (round: StoredRound) => PublishedOutcome | Promise<PublishedOutcome>;

export function isLongDraw({ members, chores }: Terms): boolean {
  return members.length * chores.length >= LONG_DRAW_FROM;
}

/** `onBallot` hears how many have been read, since reading them is most of the work. */
export function drawStored(round: StoredRound, onBallot?: (count: number) => void): PublishedOutcome {
  const ballots = round.ballots.map((ballot, index) => {
    onBallot?.(index);
    return ballot && { ...ballot, ranking: storedRanking(ballot.ranking) };
  });
  return drawOutcome({ ...round, ballots });
}
