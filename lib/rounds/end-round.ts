import { canonicalJson, hashTerms } from "../audit/hash.ts";
import { beaconTime } from "../audit/quicknet.ts";
import { makeRecord, type Outcome } from "../audit/record.ts";
import type { Terms } from "../audit/terms.ts";
import { EvenhandError } from "../error.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { isPastDeadline } from "./deadline.ts";
import { type HeldRound, moveRound } from "./moves.ts";

/** A clock that stepped back must not leave a record whose dates are out of order for ever. */
function endTime({ openedAt, beacon }: Terms, { status }: Outcome, clock: Date): string {
  const earliest = status === "published" && beacon ? beaconTime(beacon.round) : new Date(openedAt);
  return (clock < earliest ? earliest : clock).toISOString();
}

/** Publishes or cancels a round that was opened, and adds its record to the end of the group's chain. */
export async function endRound(
  transaction: Transaction,
  round: HeldRound,
  terms: Terms,
  outcome: Outcome,
): Promise<void> {
  const clock = now();
  // Even if no job has closed it yet: its beacon may be out, and with it the result that someone dislikes.
  if (outcome.status === "cancelled" && isPastDeadline(terms, clock)) {
    throw new EvenhandError("conflict", "The deadline has passed, so this round can no longer be cancelled.");
  }
  const last = await transaction.round.findFirst({
    where: { groupId: round.groupId, sequence: { not: null } },
    orderBy: { sequence: "desc" },
    select: { sequence: true, fingerprint: true },
  });
  const link = {
    terms,
    termsHash: hashTerms(terms),
    endedAt: endTime(terms, outcome, clock),
    sequence: (last?.sequence ?? 0) + 1,
    previous: last?.fingerprint ?? null,
  };
  const record = makeRecord(link, outcome);
  await moveRound(transaction, round, outcome.status, {
    endedAt: record.endedAt,
    sequence: record.sequence,
    record: canonicalJson(record),
    fingerprint: record.fingerprint,
  });
}
