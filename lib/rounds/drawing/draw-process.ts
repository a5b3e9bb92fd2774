// The program that `drawAside` starts: one round in, its progress and its outcome out.
import type { PublishedOutcome } from "../../audit/record.ts";
import { drawStored, type StoredRound } from "./draw-stored.ts";

export type DrawMessage = { percent: number } | { outcome: PublishedOutcome };

/** The rest of the bar is for the mechanism and for storing its result. */
const READING_PERCENT = 70;
const BALLOTS_A_REPORT = 100;

function send(message: DrawMessage, then?: () => void): void {
  process.send?.(message, undefined, undefined, then);
}

process.once("message", (round: StoredRound) => {
  const outcome = drawStored(round, (count) => {
    if (count % BALLOTS_A_REPORT === 0)
      send({ percent: Math.round((READING_PERCENT * count) / round.ballots.length) });
  });
  send({ outcome }, () => process.exit());
});
