import type { Actor } from "../accounts/actor.ts";
import { changeGroup } from "./change-group.ts";
import { hasExpired } from "./invitation.ts";
import { issueInvitations } from "./issue-invitations.ts";
import { type ActivityEntry, logActivity } from "./log-activity.ts";

/** Links that still work are left alone. Answers how many were renewed. */
export async function renewExpiredInvitations(actor: Actor, groupId: string): Promise<number> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const waiting = await transaction.member.findMany({
      where: { groupId: organiser.groupId, removedAt: null, accountId: null },
      select: { id: true, name: true, role: true, invitation: true },
    });
    const expired = waiting.filter(({ invitation }) => !invitation || hasExpired(invitation));
    await issueInvitations(
      transaction,
      expired.map(({ id, invitation }) => ({ id, email: invitation?.email })),
    );
    const entry: ActivityEntry = {
      groupId: organiser.groupId,
      kind: "member-invited",
      actor: organiser.name,
    };
    await logActivity(
      transaction,
      ...expired.map(({ name, role }) => ({ ...entry, subject: name, detail: role })),
    );
    return expired.length;
  });
}
