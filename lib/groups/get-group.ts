import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireSeat, type Seat } from "./access.ts";

export interface Group {
  id: string;
  name: string;
  timeZone: string;
  /** The caller's own. */
  seat: Seat;
}

export const GROUP_FIELDS = { id: true, name: true, timeZone: true } as const;

export async function getGroup(actor: Actor, groupId: string): Promise<Group> {
  const seat = await requireSeat(actor, groupId);
  const group = await database().group.findUniqueOrThrow({
    where: { id: seat.groupId },
    select: GROUP_FIELDS,
  });
  return { ...group, seat };
}
