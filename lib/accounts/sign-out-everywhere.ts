import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";

/**
 * Ends every sign-in, the caller's too, with her API tokens, mailed links and calendar link.
 * It asks for no password: it gives a thief nothing, and costs him the sign-in that he has.
 */
export async function signOutEverywhere({ accountId: id }: Actor): Promise<void> {
  await database().account.updateMany({
    where: { id },
    data: { signInEpoch: { increment: 1 }, calendarToken: null },
  });
}
