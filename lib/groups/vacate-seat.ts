import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { changeMember } from "./change-member.ts";
import type { Invitation } from "./invitation.ts";
import { issueInvitations } from "./issue-invitations.ts";
import { emptySeat } from "./release-seat.ts";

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
