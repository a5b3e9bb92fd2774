import { DAY_MS } from "../common/days.ts";
import { isEvenhandError } from "../common/error.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";

const KEY_LIFETIME_MS = DAY_MS;
/** Twice what a transaction and its wait for a connection may take. */
const LONGEST_TRY_MS = 5 * 60 * 1000;
const FAILED = 500;

export interface KeptAnswer {
  status: number;
  response: string | null;
}

/** "interrupted": the first try crashed or failed, before its work was committed or after. */
export type OnceOutcome =
  { state: "done" | "replayed"; answer: KeptAnswer } | { state: "reused" | "in-flight" | "interrupted" };

export async function forgetExpiredKeys(): Promise<void> {
  const createdAt = { lte: new Date(now().getTime() - KEY_LIFETIME_MS) };
  await database().apiRequest.deleteMany({ where: { createdAt } });
}

async function earlierOutcome(accountId: string, key: string, requestHash: string): Promise<OnceOutcome> {
  const earlier = await database().apiRequest.findUnique({ where: { accountId_key: { accountId, key } } });
  // It was refused just now, which frees the key for the next try.
  if (!earlier) return { state: "in-flight" };
  const { status, response, createdAt } = earlier;
  if (earlier.requestHash !== requestHash) return { state: "reused" };
  if (status === FAILED) return { state: "interrupted" };
  if (status !== null) return { state: "replayed", answer: { status, response } };
  return { state: now().getTime() - createdAt.getTime() < LONGEST_TRY_MS ? "in-flight" : "interrupted" };
}

/**
 * Does `work` at most once for the caller's key, on any server. The key is claimed before the work and its
 * answer stored after, so a crash between the two leaves the outcome unknown, and a retry is told that.
 * The answer is stored in the clear: it must hold no ranking.
 */
export async function runOnce(
  { accountId }: Actor,
  { key, requestHash }: { key: string; requestHash: string },
  work: () => Promise<KeptAnswer>,
): Promise<OnceOutcome> {
  await forgetExpiredKeys();
  const where = { accountId, key };
  const { count } = await database().apiRequest.createMany({
    data: [{ ...where, requestHash, createdAt: now() }],
    skipDuplicates: true,
  });
  if (count === 0) return earlierOutcome(accountId, key, requestHash);

  const answer = await work().catch(async (error: unknown) => {
    if (isEvenhandError(error)) await database().apiRequest.deleteMany({ where });
    else await database().apiRequest.updateMany({ where, data: { status: FAILED } });
    throw error;
  });
  await database().apiRequest.updateMany({ where, data: answer });
  return { state: "done", answer };
}
