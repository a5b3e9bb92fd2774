import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireSeat } from "./access.ts";
import { byName } from "./names.ts";

export interface Chore {
  id: string;
  name: string;
  note: string | null;
  /** How many copies go into a round. */
  count: number;
  /** The member who gets it outside the draw. */
  pinnedToId: string | null;
}

export const CHORE_FIELDS = { id: true, name: true, note: true, count: true, pinnedToId: true } as const;

export async function listChores(actor: Actor, groupId: string): Promise<Chore[]> {
  const seat = await requireSeat(actor, groupId);
  const chores = await database().chore.findMany({
    where: { groupId: seat.groupId },
    select: CHORE_FIELDS,
  });
  return chores.sort(byName);
}
