import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireOrganiser } from "./access.ts";

/** The token of the group's join link, or null while it has none. */
export async function getJoinLink(actor: Actor, groupId: string): Promise<string | null> {
  const organiser = await requireOrganiser(actor, groupId);
  const { joinToken } = await database().group.findUniqueOrThrow({ where: { id: organiser.groupId } });
  return joinToken;
}
