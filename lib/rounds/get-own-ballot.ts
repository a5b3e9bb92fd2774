import type { Actor } from "../accounts/actor.ts";
import type { Ranking } from "../allocation/types.ts";
import { database } from "../platform/database.ts";
import { requireRound } from "./access.ts";
import { storedRanking } from "./stored.ts";

export interface OwnBallot {
  ranking: Ranking;
  piles: { happy: number; ratherNot: number } | null;
  seal: string;
  submittedAt: Date;
}

/** Goes by the account that cast it, so a seat given to a new account opens no earlier ballot. */
export async function getOwnBallot(actor: Actor, id: string): Promise<OwnBallot | null> {
  const { roundId, seat } = await requireRound(actor, id);
  const ballot = await database().ballot.findFirst({
    where: { roundId, memberId: seat.id, accountId: actor.accountId },
  });
  if (!ballot) return null;
  const { happyCount: happy, ratherNotCount: ratherNot, seal, submittedAt } = ballot;
  const piles = happy === null || ratherNot === null ? null : { happy, ratherNot };
  return { ranking: storedRanking(ballot.ranking), piles, seal, submittedAt };
}
