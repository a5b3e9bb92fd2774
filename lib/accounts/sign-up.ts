import { z } from "zod";
import { EvenhandError } from "../common/error.ts";
import { parseInput, visibleLineSchema } from "../common/input.ts";
import { database, isUniqueViolation, type Transaction } from "../platform/database.ts";
import { settings } from "../platform/settings.ts";
import type { Actor } from "./actor.ts";
import { type Credentials, newLoginSchema, newPasswordSchema } from "./passwords/credentials.ts";
import { hashPassword } from "./passwords/password-hash.ts";
import { newRecoveryCode } from "./passwords/recovery-code.ts";
import { countSignUp } from "./rate-limit.ts";

const schema = z.object({
  name: visibleLineSchema("Your name"),
  login: newLoginSchema,
  password: newPasswordSchema,
});

export interface AccountInput extends Credentials {
  name: string;
}

export interface NewAccount {
  actor: Actor;
  /** Only its hash is kept, so this is the one chance to show it. */
  recoveryCode: string;
}

/** For the host's own commands, such as the demo: it ignores the sign-up setting. Visitors go through `signUp`. */
export async function createAccount(input: AccountInput): Promise<NewAccount> {
  const insert = await prepareAccount(input);
  return insert(database());
}

/** Does the slow hashing now and the insert later, so that no transaction waits for a hash. */
export async function prepareAccount(
  input: AccountInput,
): Promise<(transaction: Transaction) => Promise<NewAccount>> {
  const { name, login, password } = parseInput(schema, input);
  const passwordHash = await hashPassword(password);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  return async (transaction) => {
    try {
      const { id } = await transaction.account.create({ data: { name, login, passwordHash, recoveryHash } });
      return { actor: { accountId: id, name }, recoveryCode };
    } catch (error) {
      if (!isUniqueViolation(error)) throw error;
      const message = `The login “${login}” is taken. Choose another, or sign in if it is yours.`;
      throw new EvenhandError("conflict", message, "login");
    }
  };
}

/** Whether somebody with no invitation may make an account. The first always may: nobody could invite her. */
export async function isSignUpOpen(transaction: Transaction = database()): Promise<boolean> {
  if (settings().EVENHAND_SIGN_UP === "open") return true;
  return (await transaction.account.findFirst({ select: { id: true } })) === null;
}

export async function assertSignUpOpen(transaction: Transaction): Promise<void> {
  if (await isSignUpOpen(transaction)) return;
  const message = "New accounts here are by invitation only. Ask an organiser for a link.";
  throw new EvenhandError("forbidden", message);
}

/** Lets newcomers in one at a time, so that two cannot both be the first, or claim the same account. */
export async function lockEntrance(transaction: Transaction): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended('evenhand.entrance', 0))`;
}

export async function signUp(input: AccountInput): Promise<NewAccount> {
  // Spares the hashing. The answer that counts is the one under the lock.
  await assertSignUpOpen(database());
  await countSignUp();
  const insertAccount = await prepareAccount(input);
  return database().$transaction(async (transaction) => {
    await lockEntrance(transaction);
    await assertSignUpOpen(transaction);
    return insertAccount(transaction);
  });
}
