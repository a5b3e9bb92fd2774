import type { Actor } from "../../accounts/actor.ts";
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
export async function renewCalendarToken({ accountId }: Actor): Promise<string> {
  const calendarToken = newLinkToken();
  await database().account.update({ where: { id: accountId }, data: { calendarToken } });
  return calendarToken;
}

export async function revokeCalendarToken({ accountId }: Actor): Promise<void> {
  await database().account.update({ where: { id: accountId }, data: { calendarToken: null } });
}
