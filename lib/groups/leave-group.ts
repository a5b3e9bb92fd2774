import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { database, type Transaction } from "../platform/database.ts";
import { requireSeat, type Seat } from "./access.ts";
import { lockSeat } from "./change-group.ts";
import { hasOrganiser } from "./change-member.ts";
import { logActivity } from "./log-activity.ts";
import { retireSeat } from "./release-seat.ts";

export async function leaveGroup(actor: Actor, groupId: string): Promise<void> {
  const claimed = await requireSeat(actor, groupId);
  await database().$transaction(async (transaction) => {
    await giveUpSeat(transaction, await lockSeat(transaction, actor, claimed));
    if (await hasOrganiser(transaction, claimed.groupId)) return;
    throw new EvenhandError(
      "conflict",
      "You are this group's only organiser. First give that role to someone who has joined, or delete the group under Settings.",
    );
  });
}

/** The caller holds the group's lock, and sees to it that an organiser remains. */
export async function giveUpSeat(transaction: Transaction, seat: Seat): Promise<void> {
  await retireSeat(transaction, seat.id, "left");
  await logActivity(transaction, { groupId: seat.groupId, kind: "member-left", actor: seat.name });
}
