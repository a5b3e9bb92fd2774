import { z } from "zod";
import { EvenhandError } from "../../common/error.ts";
import { lineSchema, nameKey, parseInput } from "../../common/input.ts";
import { LIMITS } from "../../common/limits.ts";
import { assertMailIsOn } from "../../outbox/outbox.ts";
import { database, isUniqueViolation, type Transaction } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import { confirmIdentity, wrongPassword } from "../confirm-identity.ts";
import { holdAccount } from "../end-access.ts";
import { queueLink, requireLink, spendLink, withdrawLink } from "./mailed-link.ts";

export const addressSchema = lineSchema("The email address", LIMITS.loginLength)
  .transform(nameKey)
  .pipe(z.email("That does not look like an email address. It should be like ann@example.org."));

const schema = z.object({ email: addressSchema });

interface Owner {
  id: string;
  email: string | null;
  signInEpoch: number;
}

/** An address can reset the password, so she proves again who she is before it changes. */
async function asOwner(
  actor: Actor,
  password: string,
  change: (transaction: Transaction, account: Owner) => Promise<void>,
): Promise<void> {
  const where = await confirmIdentity(actor, password, "password");
  await database().$transaction(async (transaction) => {
    await holdAccount(transaction, where.id);
    const account = await transaction.account.findFirst({ where });
    if (!account) throw wrongPassword("password");
    await change(transaction, account);
  });
}

/** Mails a link to the address, which counts only once it is confirmed. Whether it is taken is not looked at. */
export async function requestAddress(
  actor: Actor,
  input: { email: string; password: string },
): Promise<void> {
  assertMailIsOn();
  const { email } = parseInput(schema, input);
  await asOwner(actor, input.password, async (transaction, account) => {
    if (account.email === email)
      throw new EvenhandError("conflict", "That is already your address.", "email");
    if (await queueLink(transaction, "confirm", account, email)) return;
    const message = "Several links have been sent already. Look in your spam folder, or try again later.";
    throw new EvenhandError("rate-limited", message);
  });
}

export async function removeAddress(actor: Actor, input: { password: string }): Promise<void> {
  await asOwner(actor, input.password, async (transaction, { id }) => {
    await transaction.account.update({ where: { id }, data: { email: null } });
    await withdrawLink(transaction, "confirm", id);
    await withdrawLink(transaction, "reset", id);
  });
}

export async function previewAddress(actor: Actor, token: unknown): Promise<{ email: string } | "not-hers"> {
  const { accountId, email } = await requireLink(database(), "confirm", token);
  return accountId === actor.accountId ? { email } : "not-hers";
}

/** Takes both the link and the sign-in, or a stranger could get her to put her address on his account. */
export async function confirmAddress(actor: Actor, token: unknown): Promise<void> {
  try {
    await database().$transaction(async (transaction) => {
      const { accountId, email } = await spendLink(transaction, "confirm", token);
      if (accountId !== actor.accountId)
        throw new EvenhandError("forbidden", "This link was asked for from another account.");
      await transaction.account.update({ where: { id: accountId }, data: { email } });
      await withdrawLink(transaction, "reset", accountId);
    });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    // She has just shown that the inbox is hers, so she may know this.
    const message = "Another account here already has this address. Remove it there first, or use another.";
    throw new EvenhandError("conflict", message);
  }
}
