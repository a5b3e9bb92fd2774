import { createHash, randomInt } from "node:crypto";
import { database } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import { confirmPassword, wrongPassword } from "../confirm-identity.ts";
import { authenticate } from "./authenticate.ts";
import { type Credentials, loginSchema } from "./credentials.ts";

/** Crockford's base 32, which leaves out the letters that pass for digits on paper. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const BLOCKS = 5;
const BLOCK_LENGTH = 4;

function randomBlock(): string {
  return Array.from({ length: BLOCK_LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");
}

/** A fast hash is enough: the code holds 100 random bits, so it cannot be guessed like a password. */
export function hashRecoveryCode(typed: string): string {
  const code = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, "")
    .replace(/O/g, "0")
    .replace(/[IL]/g, "1");
  return createHash("sha256").update(code).digest("hex");
}

export function newRecoveryCode(): { recoveryCode: string; recoveryHash: string } {
  const recoveryCode = Array.from({ length: BLOCKS }, randomBlock).join("-");
  return { recoveryCode, recoveryHash: hashRecoveryCode(recoveryCode) };
}

/** Whether this is the caller's current code, and so still worth writing down. */
export async function holdsRecoveryCode(actor: Actor, code: string): Promise<boolean> {
  const where = { id: actor.accountId, recoveryHash: hashRecoveryCode(code) };
  return (await database().account.count({ where })) === 1;
}

export async function renewRecoveryCode(
  actor: Actor,
  input: { password: string },
): Promise<{ recoveryCode: string }> {
  const where = await confirmPassword(actor, input.password, "password");
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const { count } = await database().account.updateMany({ where, data: { recoveryHash } });
  if (count === 0) throw wrongPassword("password");
  return { recoveryCode };
}

/** A code in place of one that signing out everywhere has voided. Null if she has one, or the password is wrong. */
export async function replaceVoidedCode(credentials: Credentials): Promise<string | null> {
  const login = loginSchema.safeParse(credentials.login).data;
  // Nearly everybody has a code, and is spared the slow hash.
  if (!login || (await database().account.count({ where: { login, recoveryHash: null } })) === 0) return null;
  const signIn = await authenticate(credentials);
  if (!signIn) return null;
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const where = { id: signIn.accountId, signInEpoch: signIn.epoch, recoveryHash: null };
  const { count } = await database().account.updateMany({ where, data: { recoveryHash } });
  return count > 0 ? recoveryCode : null;
}
