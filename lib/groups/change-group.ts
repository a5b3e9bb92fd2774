import type { Actor } from "../accounts/actor.ts";
import { notFound } from "../input.ts";
import { database, type Transaction } from "../platform/database.ts";
import { assertOrganiser, requireOrganiser, type Seat, SEAT_FIELDS } from "./access.ts";

/** Changes to one group's seats and chores take turns, so what one of them has read stays true. */
export async function lockGroup(transaction: Transaction, groupId: string): Promise<void> {
  await transaction.$executeRaw`SELECT 1 FROM "Group" WHERE id = ${groupId}::uuid FOR NO KEY UPDATE`;
}

/** Runs an organiser's change under the group's lock. */
export async function changeGroup<Result>(
  actor: Actor,
  groupId: string,
  change: (transaction: Transaction, organiser: Seat) => Promise<Result>,
): Promise<Result> {
  const claimed = await requireOrganiser(actor, groupId);
  return database().$transaction(async (transaction) => {
    await lockGroup(transaction, claimed.groupId);
    // She may have been demoted or removed while she waited for the lock.
    const seat = await transaction.member.findUnique({
      where: { id: claimed.id, accountId: actor.accountId },
      select: SEAT_FIELDS,
    });
    if (!seat) throw notFound("group");
    assertOrganiser(seat);
    return change(transaction, seat);
  });
}
