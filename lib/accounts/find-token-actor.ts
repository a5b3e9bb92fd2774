import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { hashApiToken } from "./api-tokens.ts";

/** A use is noted this often at most, so that a read stays a read. */
const NOTE_USE_EVERY_MS = 60 * 60 * 1000;

/** The person behind an API token, unless it was revoked or her sign-ins have been ended since. */
export async function findTokenActor(token: string): Promise<Actor | null> {
  const [found] = await database().$queryRaw<(Actor & { id: string; lastUsedAt: Date | null })[]>`
    SELECT t.id, t."lastUsedAt", t."accountId", a.name
    FROM "ApiToken" t JOIN "Account" a ON a.id = t."accountId" AND a."signInEpoch" = t.epoch
    WHERE t."tokenHash" = ${hashApiToken(token)}`;
  if (!found) return null;
  const { id, lastUsedAt, accountId, name } = found;
  if (!lastUsedAt || now().getTime() - lastUsedAt.getTime() >= NOTE_USE_EVERY_MS) {
    await database().$executeRaw`
      UPDATE "ApiToken" SET "lastUsedAt" = ${now()}::timestamptz WHERE id = ${id}::uuid`;
  }
  return { accountId, name };
}
