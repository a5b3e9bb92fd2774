import type { Actor } from "../../accounts/actor.ts";
import { type Chore, CHORE_COLUMNS, choreFromRow } from "../../common/chore-fields.ts";
import { database } from "../../platform/database.ts";
import { requireSeat } from "../access.ts";
import { byName } from "../names.ts";

export async function listChores(actor: Actor, groupId: string): Promise<Chore[]> {
  const seat = await requireSeat(actor, groupId);
  const chores = await database().chore.findMany({
    where: { groupId: seat.groupId },
    select: CHORE_COLUMNS,
  });
  return chores.map(choreFromRow).sort(byName);
}
