import type { Actor } from "../accounts/actor.ts";
import type { Ranking } from "../allocation/types.ts";
import { makeReceipt, type Receipt } from "../audit/receipt.ts";
import { database } from "../platform/database.ts";
import { requireRound } from "./access.ts";
import { frozen, storedRanking } from "./stored.ts";

export interface OwnBallot {
  ranking: Ranking;
  piles: { happy: number; ratherNot: number } | null;
  receipt: Receipt;
  submittedAt: Date;
}

/** Goes by the account that cast it, so a seat given to a new account opens no earlier ballot. */
export async function getOwnBallot(actor: Actor, id: string): Promise<OwnBallot | null> {
  const { roundId, seat } = await requireRound(actor, id);
  const ballot = await database().ballot.findFirst({
    where: { roundId, memberId: seat.id, accountId: actor.accountId },
    include: { participant: { select: { round: { select: { termsHash: true } } } } },
  });
  if (!ballot) return null;
  const { happyCount: happy, ratherNotCount: ratherNot, salt, nonce, submittedAt } = ballot;
  const piles = happy === null || ratherNot === null ? null : { happy, ratherNot };
  const ranking = storedRanking(ballot.ranking);
  const termsHash = frozen(ballot.participant.round.termsHash);
  const receipt = makeReceipt({ round: roundId, termsHash, member: seat.id, ranking, salt, nonce });
  return { ranking, piles, receipt, submittedAt };
}
