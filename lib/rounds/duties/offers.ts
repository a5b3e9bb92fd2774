import type { Transaction } from "../../platform/database.ts";

/** Somebody who is in the group and can sign in to answer. */
export const REACHABLE = { accountId: { not: null }, removedAt: null } as const;

/** An offer lapses when either side leaves. */
export const STANDING_OFFER = { from: REACHABLE, to: REACHABLE } as const;

/** For a duty that has moved or is done: no offer that names it means what it did. */
export async function dropOffers(transaction: Transaction, dutyId: string): Promise<void> {
  await transaction.handOver.deleteMany({ where: { OR: [{ givenId: dutyId }, { takenId: dutyId }] } });
}
