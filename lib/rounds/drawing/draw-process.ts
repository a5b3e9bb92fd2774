// The program that `drawAside` starts: one round in, its progress and its outcome out.
import type { PublishedOutcome } from "../../audit/record.ts";
import { drawStored, type StoredRound } from "./draw-stored.ts";

export type DrawMessage = { percent: number } | { outcome: PublishedOutcome };

/** The rest of the bar is for storing the result. */
const DRAWING_PERCENT = 85;
/** Each report is a write to the database. */
const PERCENT_A_REPORT = 5;

function send(message: DrawMessage, then?: () => void): void {
  process.send?.(message, undefined, undefined, then);
}

process.once("message", (round: StoredRound) => {
  let reported = -PERCENT_A_REPORT;
  const outcome = drawStored(round, (fraction) => {
    const percent = Math.round(DRAWING_PERCENT * fraction);
    if (percent < reported + PERCENT_A_REPORT) return;
    reported = percent;
    send({ percent });
  });
  send({ outcome }, () => process.exit());
});
