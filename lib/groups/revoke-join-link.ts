import type { Actor } from "../accounts/actor.ts";
import { changeGroup } from "./change-group.ts";
import { logActivity } from "./log-activity.ts";

export async function revokeJoinLink(actor: Actor, groupId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, { groupId: id, name }) => {
    const { count } = await transaction.group.updateMany({
      where: { id, joinToken: { not: null } },
      data: { joinToken: null },
    });
    if (count > 0) await logActivity(transaction, { groupId: id, kind: "join-link-revoked", actor: name });
  });
}
