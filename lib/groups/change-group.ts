import type { Actor } from "../accounts/actor.ts";
import { notFound } from "../input.ts";
import { database, type Transaction } from "../platform/database.ts";
import { assertOrganiser, requireOrganiser, type Seat, SEAT_FIELDS } from "./access.ts";

/** Changes to one group's seats and chores take turns, so what one of them has read stays true. */
export async function lockGroup(transaction: Transaction, groupId: string): Promise<void> {
  await transaction.$executeRaw`SELECT 1 FROM "Group" WHERE id = ${groupId}::uuid FOR NO KEY UPDATE`;
}

/** Locks every group that the caller is in, in one order so that two callers cannot wait for each other. */
export async function lockOwnGroups(transaction: Transaction, actor: Actor): Promise<void> {
  await transaction.$executeRaw`
    SELECT 1 FROM "Group"
    WHERE id IN (SELECT "groupId" FROM "Member" WHERE "accountId" = ${actor.accountId}::uuid)
    ORDER BY id FOR NO KEY UPDATE`;
}

/** The seat as it is once the group's lock is held: she may have been demoted or removed while she waited. */
export async function lockSeat(transaction: Transaction, actor: Actor, claimed: Seat): Promise<Seat> {
  await lockGroup(transaction, claimed.groupId);
  const seat = await transaction.member.findUnique({
    where: { id: claimed.id, accountId: actor.accountId },
    select: SEAT_FIELDS,
  });
  if (!seat) throw notFound("group");
  return seat;
}

/** Runs an organiser's change under the group's lock. */
export async function changeGroup<Result>(
  actor: Actor,
  groupId: string,
  change: (transaction: Transaction, organiser: Seat) => Promise<Result>,
): Promise<Result> {
  const claimed = await requireOrganiser(actor, groupId);
  return database().$transaction(async (transaction) => {
    const seat = await lockSeat(transaction, actor, claimed);
    assertOrganiser(seat);
    return change(transaction, seat);
  });
}
