import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireSeat, type Role } from "./access.ts";
import { byName } from "./names.ts";

export interface Member {
  id: string;
  name: string;
  role: Role;
  /** In percent of a full share. */
  share: number;
  /** False while the seat waits for its invitation to be accepted. */
  joined: boolean;
}

export async function listMembers(actor: Actor, groupId: string): Promise<Member[]> {
  const seat = await requireSeat(actor, groupId);
  const members = await database().member.findMany({
    where: { groupId: seat.groupId, removedAt: null },
    select: { id: true, name: true, role: true, share: true, accountId: true },
  });
  return members.map(({ accountId, ...member }) => ({ ...member, joined: accountId !== null })).sort(byName);
}
