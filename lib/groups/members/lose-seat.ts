import type { Actor } from "../../accounts/actor.ts";
import { EvenhandError } from "../../common/error.ts";
import { database, type Transaction } from "../../platform/database.ts";
import { lockSeat, requireSeat, type Seat } from "../access.ts";
import { logActivity } from "../activity.ts";
import { type Invitation, issueInvitations } from "../invitations/invitations.ts";
import { changeMember, hasOrganiser } from "./change-member.ts";
import { emptySeat, retireSeat } from "./release-seat.ts";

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

export async function removeMember(actor: Actor, groupId: string, memberId: string): Promise<void> {
  await changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    await retireSeat(transaction, member.id);
    await record("member-removed");
  });
}

/** Takes a seat from its account and invites a new one to it. Ballots stay with the account that cast them. */
export async function vacateSeat(actor: Actor, groupId: string, memberId: string): Promise<Invitation> {
  return changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    if (!member.accountId) throw new EvenhandError("conflict", `${member.name} has not joined yet.`);
    if (member.accountId === actor.accountId)
      throw new EvenhandError("conflict", "Only another organiser can give your place to a new account.");
    await emptySeat(transaction, member.id);
    await record("seat-vacated");
    return (await issueInvitations(transaction, [{ id: member.id }])).get(member.id)!;
  });
}
