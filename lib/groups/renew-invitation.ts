import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { changeMember } from "./change-member.ts";
import { type Invitation, replaceInvitation } from "./invitation.ts";

export async function renewInvitation(actor: Actor, groupId: string, memberId: string): Promise<Invitation> {
  return changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    if (member.accountId) throw new EvenhandError("conflict", `${member.name} has already joined.`);
    await record("member-invited", member.role);
    return replaceInvitation(transaction, member.id);
  });
}
