import { canonicalJson, hashTerms, randomHex32 } from "../audit/hash.ts";
import type { Terms } from "../audit/terms.ts";
import { queueRoundOpenMail } from "../notify/queue-round-mail.ts";
import type { Transaction } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import { FINISH_ROUND } from "./jobs.ts";
import { logMove } from "./log-move.ts";
import { type HeldRound, moveRound } from "./moves.ts";
import type { Plan } from "./plan.ts";
import { fixReaders } from "./readers.ts";
import { sealStandingRankings } from "./seal-standing-rankings.ts";
import { writeTerms } from "./write-terms.ts";

/** Moves a draft to open. `by` is the organiser's name, or null for the server. */
export async function freezeTerms(
  transaction: Transaction,
  round: HeldRound,
  plan: Plan,
  by: string | null,
): Promise<Terms> {
  const secret = randomHex32();
  const terms = await writeTerms(transaction, round, plan, secret);
  const termsHash = hashTerms(terms);
  await transaction.participant.createMany({
    data: terms.members.map((member, position) => ({ roundId: round.id, memberId: member.id, position })),
  });
  await fixReaders(transaction, terms);
  await moveRound(transaction, round, "open", {
    terms: canonicalJson(terms),
    termsHash,
    choreCount: terms.chores.length,
    secret,
    openedAt: terms.openedAt,
    deadline: terms.deadline,
  });
  await sealStandingRankings(transaction, terms, termsHash);
  await logMove(transaction, round, "round-opened", by);
  await queueRoundOpenMail(transaction, terms);
  if (terms.deadline) {
    await enqueue(transaction, FINISH_ROUND, { roundId: round.id }, { at: new Date(terms.deadline) });
  }
  return terms;
}
