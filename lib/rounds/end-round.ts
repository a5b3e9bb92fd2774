import { canonicalJson } from "../audit/hash.ts";
import { makeRecord, type Outcome } from "../audit/record.ts";
import { hashTerms, type Terms } from "../audit/terms.ts";
import { EvenhandError } from "../error.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { isPastDeadline } from "./deadline.ts";
import { type HeldRound, moveRound } from "./moves.ts";

/** Publishes or cancels a round that was opened, and adds its record to the end of the group's chain. */
export async function endRound(
  transaction: Transaction,
  round: HeldRound,
  terms: Terms,
  outcome: Outcome,
): Promise<void> {
  const endedAt = now();
  // Even if no job has closed it yet: its beacon may be out, and with it the result that someone dislikes.
  if (outcome.status === "cancelled" && isPastDeadline(terms, endedAt)) {
    throw new EvenhandError("conflict", "The deadline has passed, so this round can no longer be cancelled.");
  }
  const last = await transaction.round.findFirst({
    where: { groupId: round.groupId, sequence: { not: null } },
    orderBy: { sequence: "desc" },
    select: { sequence: true, fingerprint: true },
  });
  const earliest = (outcome.status === "published" && terms.beacon && terms.deadline) || terms.openedAt;
  const link = {
    terms,
    termsHash: hashTerms(terms),
    // A clock that stepped back must not leave a record whose dates fail verification for ever.
    endedAt: endedAt.toISOString() < earliest ? earliest : endedAt.toISOString(),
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
