import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { confirmIdentity, wrongPassword } from "../accounts/confirm-identity.ts";
import { holdAccount } from "../accounts/end-access.ts";
import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { database, type Transaction } from "../platform/database.ts";
import { addressSchema } from "./address-schema.ts";
import { assertMailIsOn } from "./mail-is-on.ts";
import { queueLink, withdrawLink } from "./mailed-link.ts";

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
