import type { Actor } from "../../accounts/actor.ts";
import { signedOut } from "../../accounts/confirm-identity.ts";
import { newLinkToken } from "../../groups/link-token.ts";
import { database } from "../../platform/database.ts";

export async function getCalendarToken({ accountId }: Actor): Promise<string | null> {
  const account = await database().account.findUnique({
    where: { id: accountId },
    select: { calendarToken: true },
  });
  return account?.calendarToken ?? null;
}

/** Turns the caller's feed on, at a new address. Any earlier one stops working. */
export async function renewCalendarToken({ accountId, epoch }: Actor): Promise<string> {
  const calendarToken = newLinkToken();
  // A request that is in flight while the account is taken back must leave no link behind.
  const where = { id: accountId, signInEpoch: epoch };
  const { count } = await database().account.updateMany({ where, data: { calendarToken } });
  if (count === 0) throw signedOut();
  return calendarToken;
}

export async function revokeCalendarToken({ accountId }: Actor): Promise<void> {
  await database().account.update({ where: { id: accountId }, data: { calendarToken: null } });
}
