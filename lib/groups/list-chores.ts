import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireSeat } from "./access.ts";
import { byName } from "./names.ts";

export interface Chore {
  id: string;
  name: string;
}

export async function listChores(actor: Actor, groupId: string): Promise<Chore[]> {
  const seat = await requireSeat(actor, groupId);
  const chores = await database().chore.findMany({
    where: { groupId: seat.groupId },
    select: { id: true, name: true },
  });
  return chores.sort(byName);
}
