import { createHash, randomBytes } from "node:crypto";
import { z } from "zod";
import { EvenhandError } from "../common/error.ts";
import { notFound, parseId, parseInput, visibleLineSchema } from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { confirmIdentity, signedOut } from "./confirm-identity.ts";

const schema = z.object({ name: visibleLineSchema("The token's name") });

export interface ApiToken {
  id: string;
  name: string;
  createdAt: Date;
  lastUsedAt: Date | null;
}

/** A token is 256 random bits, so a fast hash without salt is enough. */
function hashApiToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Only its hash is kept, so this is the one chance to show it. */
export interface NewApiToken {
  id: string;
  token: string;
}

/** A token outlasts the sign-in that made it, so she proves again who she is. */
export async function requestApiToken(
  actor: Actor,
  input: { name: string; password: string },
): Promise<NewApiToken> {
  const { name } = parseInput(schema, input);
  const { signInEpoch } = await confirmIdentity(actor, input.password, "password");
  return insertToken(actor, name, signInEpoch);
}

/** Asks for no proof, so it is for tests and benchmarks: no page or route may call it. */
export async function createApiToken(actor: Actor, input: { name: string }): Promise<NewApiToken> {
  return insertToken(actor, parseInput(schema, input).name);
}

async function insertToken({ accountId }: Actor, name: string, provedInEpoch?: number): Promise<NewApiToken> {
  // The prefix lets a secret scanner recognise one.
  const token = `evenhand_${randomBytes(32).toString("hex")}`;
  return database().$transaction(async (transaction) => {
    const [account] = await transaction.$queryRaw<{ epoch: number }[]>`
      SELECT "signInEpoch" AS epoch FROM "Account" WHERE id = ${accountId}::uuid FOR NO KEY UPDATE`;
    if (!account || account.epoch !== (provedInEpoch ?? account.epoch)) throw signedOut();
    const { epoch } = account;
    await transaction.apiToken.deleteMany({ where: { accountId, epoch: { not: epoch } } });
    if ((await transaction.apiToken.count({ where: { accountId } })) >= LIMITS.apiTokensPerAccount) {
      const message = `You can have ${LIMITS.apiTokensPerAccount} tokens at most. Revoke one first.`;
      throw new EvenhandError("too-large", message);
    }
    const { id } = await transaction.apiToken.create({
      data: { accountId, name, epoch, tokenHash: hashApiToken(token), createdAt: now() },
    });
    return { id, token };
  });
}

/** Those that still work, the newest first. */
export async function listApiTokens({ accountId }: Actor): Promise<ApiToken[]> {
  return database().$queryRaw<ApiToken[]>`
    SELECT t.id, t.name, t."createdAt", t."lastUsedAt"
    FROM "ApiToken" t JOIN "Account" a ON a.id = t."accountId" AND a."signInEpoch" = t.epoch
    WHERE a.id = ${accountId}::uuid ORDER BY t.id DESC`;
}

export async function revokeApiToken({ accountId }: Actor, id: string): Promise<void> {
  const { count } = await database().apiToken.deleteMany({ where: { accountId, id: parseId(id, "token") } });
  if (count === 0) throw notFound("token");
}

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
