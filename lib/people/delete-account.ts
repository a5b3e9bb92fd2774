import type { Actor } from "../accounts/actor.ts";
import { confirmIdentity, wrongPassword } from "../accounts/confirm-identity.ts";
import { EvenhandError } from "../common/error.ts";
import { lockOwnGroups, type Seat, SEAT_FIELDS } from "../groups/access.ts";
import { giveUpSeat } from "../groups/members/lose-seat.ts";
import { byName } from "../groups/names.ts";
import { database, type Transaction } from "../platform/database.ts";

export interface GroupFate {
  id: string;
  name: string;
  seat: Seat;
  /** She leaves it; or it goes with her, as nobody else has joined; or it needs another organiser first. */
  fate: "left" | "deleted" | "needs-organiser";
}

/** What deleting the caller's account would do to each of her groups. */
export async function previewDeletion(
  actor: Actor,
  transaction: Transaction = database(),
): Promise<GroupFate[]> {
  const seats = await transaction.member.findMany({
    where: { accountId: actor.accountId },
    select: { ...SEAT_FIELDS, group: { select: { id: true, name: true } } },
  });
  const groups: GroupFate[] = [];
  for (const { group, ...seat } of seats) {
    const otherRoles = await transaction.member.groupBy({
      by: "role",
      where: { groupId: group.id, accountId: { not: null }, id: { not: seat.id } },
    });
    const stillRun = otherRoles.some(({ role }) => role === "organiser");
    const fate = stillRun ? "left" : otherRoles.length === 0 ? "deleted" : "needs-organiser";
    groups.push({ ...group, seat, fate });
  }
  return groups.sort(byName);
}

/** Her ballots stay, because records need them; a trigger cuts their tie to the account. */
export async function deleteAccount(actor: Actor, input: { password: string }): Promise<void> {
  const where = await confirmIdentity(actor, input.password, "password");
  await database().$transaction(async (transaction) => {
    // Groups first, as everywhere else. The account's lock then stops her joining another, and the
    // second pass takes in any that she joined in between.
    await lockOwnGroups(transaction, actor);
    await transaction.$executeRaw`SELECT 1 FROM "Account" WHERE id = ${where.id}::uuid FOR UPDATE`;
    await lockOwnGroups(transaction, actor);

    const groups = await previewDeletion(actor, transaction);
    const stranded = groups.filter(({ fate }) => fate === "needs-organiser").map(({ name }) => `“${name}”`);
    if (stranded.length > 0) {
      const message = `You are the only organiser of ${stranded.join(", ")}. First give that role to someone who has joined, or delete the group.`;
      throw new EvenhandError("conflict", message);
    }
    for (const { id, seat, fate } of groups) {
      if (fate === "deleted") await transaction.group.delete({ where: { id } });
      else await giveUpSeat(transaction, seat);
    }
    const { count } = await transaction.account.deleteMany({ where });
    if (count === 0) throw wrongPassword("password");
  });
}
