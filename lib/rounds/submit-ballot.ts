import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { normaliseRanking } from "../allocation/ranking.ts";
import { canonicalJson, hex32Schema } from "../audit/hash.ts";
import { rankingSchema } from "../audit/ranking-schema.ts";
import { sealOf } from "../audit/seal.ts";
import { EvenhandError } from "../error.ts";
import { notFound, parseId, parseInput } from "../input.ts";
import { now } from "../platform/clock.ts";
import { database, type Transaction } from "../platform/database.ts";
import { keepStandingRanking } from "./keep-standing-ranking.ts";
import { refusalAt, type RoundStatus } from "./moves.ts";

const pileSizeSchema = z.int().nonnegative();

export const ballotSchema = z.strictObject({
  /** The terms that the member saw. */
  termsHash: hex32Schema,
  ranking: rankingSchema,
  salt: hex32Schema,
  nonce: hex32Schema,
  /** How the ranking screen had it sorted. The draw does not read this. */
  piles: z.strictObject({ happy: pileSizeSchema, ratherNot: pileSizeSchema }).optional(),
  /** Also make this her standing ranking. Otherwise any that she has stays as it is. */
  useInFuture: z.boolean().optional(),
});

export type BallotInput = z.input<typeof ballotSchema>;

interface Voter {
  memberId: string;
  takesPart: boolean;
  status: RoundStatus;
  termsHash: string;
  choreCount: number;
}

/** One query in place of `requireRound`'s three, because a whole organisation ranks just before a deadline. */
async function requireVoter(actor: Actor, roundId: string): Promise<Voter> {
  const [voter] = await database().$queryRaw<Voter[]>`
    SELECT m.id AS "memberId", p."memberId" IS NOT NULL AS "takesPart", r.status, r."termsHash", r."choreCount"
    FROM "Round" r
    JOIN "Member" m ON m."groupId" = r."groupId" AND m."accountId" = ${actor.accountId}::uuid
    LEFT JOIN "Participant" p ON p."roundId" = r.id AND p."memberId" = m.id
    WHERE r.id = ${roundId}::uuid AND r."openedAt" IS NOT NULL`;
  if (!voter) throw notFound("round");
  if (!voter.takesPart) throw new EvenhandError("forbidden", "You are not taking part in this round.");
  if (voter.status !== "open") throw refusalAt(voter.status);
  return voter;
}

/** Casts or replaces the caller's ballot. Once this returns, the ballot is counted. */
export async function submitBallot(actor: Actor, id: string, input: BallotInput): Promise<{ seal: string }> {
  const roundId = parseId(id, "round");
  const { memberId, termsHash, choreCount } = await requireVoter(actor, roundId);
  const { salt, nonce, piles, useInFuture, ...ballot } = parseInput(ballotSchema, input);
  if (ballot.termsHash !== termsHash) {
    throw new EvenhandError(
      "conflict",
      "This ballot was made for other terms than this round's.",
      "termsHash",
    );
  }
  if (salt === nonce) {
    throw new EvenhandError(
      "invalid-input",
      "The nonce is published, so the salt must differ from it.",
      "salt",
    );
  }
  if (piles && piles.happy + piles.ratherNot > choreCount) {
    throw new EvenhandError("invalid-input", "The piles hold more chores than the round does.", "piles");
  }
  const ranking = normaliseRanking(ballot.ranking, choreCount);
  const seal = sealOf({ termsHash, member: memberId, ranking, salt });
  const at = now();

  async function store(client: Transaction): Promise<void> {
    // FOR SHARE makes a close wait for this statement, and makes this statement see a close that came first.
    const stored = await client.$executeRaw`
      INSERT INTO "Ballot"
        ("roundId", "memberId", "accountId", ranking, salt, nonce, seal, "happyCount", "ratherNotCount", "submittedAt")
      SELECT id, ${memberId}::uuid, ${actor.accountId}::uuid, ${canonicalJson(ranking)}, ${salt}, ${nonce}, ${seal},
        ${piles?.happy ?? null}::int, ${piles?.ratherNot ?? null}::int, ${at}::timestamptz
      FROM "Round"
      WHERE id = ${roundId}::uuid AND status = 'open' AND (deadline IS NULL OR deadline > ${at}::timestamptz)
      FOR SHARE
      ON CONFLICT ("roundId", "memberId") DO UPDATE SET
        "accountId" = excluded."accountId", ranking = excluded.ranking, salt = excluded.salt, nonce = excluded.nonce,
        seal = excluded.seal, "happyCount" = excluded."happyCount", "ratherNotCount" = excluded."ratherNotCount",
        standing = false, "submittedAt" = excluded."submittedAt"`;
    if (stored === 0) throw new EvenhandError("conflict", "The round ended before this ranking arrived.");
  }

  if (useInFuture) {
    await database().$transaction(async (transaction) => {
      await store(transaction);
      await keepStandingRanking(transaction, actor, { roundId, memberId }, { ranking, piles: piles ?? null });
    });
  } else {
    await store(database());
  }
  return { seal };
}
