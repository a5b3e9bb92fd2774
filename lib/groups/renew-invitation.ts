import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { changeMember } from "./change-member.ts";
import type { Invitation } from "./invitation.ts";
import { issueInvitations } from "./issue-invitations.ts";
import { invitationEmailSchema } from "./schemas.ts";

const schema = z.object({ email: invitationEmailSchema.optional() });

/** The new link goes to the invitation's address, unless `email` gives another or is blank. */
export async function renewInvitation(
  actor: Actor,
  groupId: string,
  memberId: string,
  input: { email?: string | null } = {},
): Promise<Invitation> {
  return changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    if (member.accountId) throw new EvenhandError("conflict", `${member.name} has already joined.`);
    const earlier = await transaction.invitation.findUnique({ where: { memberId: member.id } });
    const { email = earlier?.email } = parseInput(schema, input);
    await record("member-invited", member.role);
    return (await issueInvitations(transaction, [{ id: member.id, email }])).get(member.id)!;
  });
}
