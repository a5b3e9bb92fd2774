import { tiersOf } from "../allocation/ranking.ts";
import { makeReceipt, type Receipt } from "../audit/receipt.ts";
import { database } from "../platform/database.ts";
import { frozen, storedRanking, storedTerms } from "../rounds/stored.ts";
import type { Actor } from "./actor.ts";

export interface ExportedBallot {
  group: string;
  round: string;
  submittedAt: Date;
  standing: boolean;
  /** Chores by name, most willing first. Each inner list is a tie. */
  ranking: string[][];
  /** How many chores at the top were "happy to", and at the bottom "rather not". */
  happyCount: number | null;
  ratherNotCount: number | null;
  receipt: Receipt;
}

/** Goes by the account that cast them: those of groups she has left are hers, a seat's earlier ones are not. */
export async function exportBallots(actor: Actor): Promise<ExportedBallot[]> {
  const ballots = await database().ballot.findMany({
    where: { accountId: actor.accountId },
    orderBy: { submittedAt: "asc" },
    include: { participant: { select: { round: { select: { terms: true, termsHash: true } } } } },
  });
  return ballots.map(({ participant: { round }, ...ballot }) => {
    const { roundId, memberId, salt, nonce, submittedAt, standing, happyCount, ratherNotCount } = ballot;
    const terms = storedTerms(round.terms);
    const ranking = storedRanking(ballot.ranking);
    const termsHash = frozen(round.termsHash);
    return {
      group: terms.group.name,
      round: terms.round.name,
      submittedAt,
      standing,
      ranking: tiersOf(ranking, terms.chores.length).map((tier) =>
        tier.flatMap((index) => terms.chores[index]?.name ?? []),
      ),
      happyCount,
      ratherNotCount,
      receipt: makeReceipt({ round: roundId, termsHash, member: memberId, ranking, salt, nonce }),
    };
  });
}
