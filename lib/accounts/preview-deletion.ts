import { type Seat, SEAT_FIELDS } from "../groups/access.ts";
import { byName } from "../groups/names.ts";
import { database, type Transaction } from "../platform/database.ts";
import type { Actor } from "./actor.ts";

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
