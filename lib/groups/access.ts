import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { notFound, parseId } from "../input.ts";
import { database } from "../platform/database.ts";

export type Role = "member" | "organiser" | "auditor";

/** The caller's place in a group. */
export interface Seat {
  id: string;
  groupId: string;
  name: string;
  role: Role;
  vacatedAt: Date | null;
}

export const SEAT_FIELDS = { id: true, groupId: true, name: true, role: true, vacatedAt: true } as const;

/** An outsider is told "not found", and so learns nothing about the group. */
export async function requireSeat(actor: Actor, groupId: string): Promise<Seat> {
  const seat = await database().member.findUnique({
    where: { accountId_groupId: { accountId: actor.accountId, groupId: parseId(groupId, "group") } },
    select: SEAT_FIELDS,
  });
  if (!seat) throw notFound("group");
  return seat;
}

export function assertOrganiser(seat: Seat): void {
  if (seat.role !== "organiser") throw new EvenhandError("forbidden", "Only an organiser can do that.");
}

export async function requireOrganiser(actor: Actor, groupId: string): Promise<Seat> {
  const seat = await requireSeat(actor, groupId);
  assertOrganiser(seat);
  return seat;
}
