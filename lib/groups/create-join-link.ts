import type { Actor } from "../accounts/actor.ts";
import { changeGroup } from "./change-group.ts";
import { newLinkToken } from "./link-token.ts";
import { logActivity } from "./log-activity.ts";

/** Keeps a link that exists: another organiser may have just shared it. */
export async function createJoinLink(actor: Actor, groupId: string): Promise<string> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const where = { id: organiser.groupId };
    const group = await transaction.group.findUniqueOrThrow({ where });
    if (group.joinToken) return group.joinToken;
    const joinToken = newLinkToken();
    await transaction.group.update({ where, data: { joinToken } });
    await logActivity(transaction, { groupId: group.id, kind: "join-link-created", actor: organiser.name });
    return joinToken;
  });
}
