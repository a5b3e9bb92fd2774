import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireSeat, type Seat, SEAT_FIELDS } from "./access.ts";
import { byName } from "./names.ts";

export interface Group {
  id: string;
  name: string;
  timeZone: string;
  /** The caller's own. */
  seat: Seat;
}

const GROUP_FIELDS = { id: true, name: true, timeZone: true } as const;

export async function getGroup(actor: Actor, groupId: string): Promise<Group> {
  const seat = await requireSeat(actor, groupId);
  const group = await database().group.findUniqueOrThrow({
    where: { id: seat.groupId },
    select: GROUP_FIELDS,
  });
  return { ...group, seat };
}

export async function listGroups(actor: Actor): Promise<Group[]> {
  const seats = await database().member.findMany({
    where: { accountId: actor.accountId },
    select: { ...SEAT_FIELDS, group: { select: GROUP_FIELDS } },
  });
  return seats.map(({ group, ...seat }) => ({ ...group, seat })).sort(byName);
}
