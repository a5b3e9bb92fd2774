import type { Actor } from "../accounts/actor.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { dayAt, type Period } from "../rounds/days.ts";
import { getGroup } from "./get-group.ts";

export interface Absence extends Period {
  id: string;
  member: { id: string; name: string };
}

/** Those that have not ended, soonest first. Every member sees them. */
export async function listAbsences(actor: Actor, groupId: string): Promise<Absence[]> {
  const group = await getGroup(actor, groupId);
  return database().absence.findMany({
    where: { member: { groupId: group.id, removedAt: null }, to: { gte: dayAt(now(), group.timeZone) } },
    orderBy: [{ from: "asc" }, { id: "asc" }],
    select: { id: true, from: true, to: true, member: { select: { id: true, name: true } } },
  });
}
