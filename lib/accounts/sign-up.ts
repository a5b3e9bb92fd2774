import { EvenhandError } from "../error.ts";
import { database, type Transaction } from "../platform/database.ts";
import { settings } from "../platform/settings.ts";
import { type AccountInput, type NewAccount, prepareAccount } from "./create-account.ts";
import { countSignUp } from "./rate-limit.ts";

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
