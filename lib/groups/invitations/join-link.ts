import type { Actor } from "../../accounts/actor.ts";
import { database } from "../../platform/database.ts";
import { newLinkToken } from "../../platform/link-token.ts";
import { changeGroup, requireOrganiser } from "../access.ts";
import { logActivity } from "../activity.ts";

/** The token of the group's join link, or null while it has none. */
export async function getJoinLink(actor: Actor, groupId: string): Promise<string | null> {
  const organiser = await requireOrganiser(actor, groupId);
  const { joinToken } = await database().group.findUniqueOrThrow({ where: { id: organiser.groupId } });
  return joinToken;
}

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

export async function revokeJoinLink(actor: Actor, groupId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, { groupId: id, name }) => {
    const { count } = await transaction.group.updateMany({
      where: { id, joinToken: { not: null } },
      data: { joinToken: null },
    });
    if (count > 0) await logActivity(transaction, { groupId: id, kind: "join-link-revoked", actor: name });
  });
}
