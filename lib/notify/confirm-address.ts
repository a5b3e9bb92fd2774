import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { database, isUniqueViolation } from "../platform/database.ts";
import { requireLink, spendLink, withdrawLink } from "./mailed-link.ts";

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
