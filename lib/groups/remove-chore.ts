import type { Actor } from "../accounts/actor.ts";
import { notFound, parseId } from "../input.ts";
import { changeGroup } from "./change-group.ts";

/** Rounds that have opened keep the chore: their terms hold a copy. */
export async function removeChore(actor: Actor, groupId: string, choreId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const where = { id: parseId(choreId, "chore"), groupId: organiser.groupId };
    const { count } = await transaction.chore.deleteMany({ where });
    if (count === 0) throw notFound("chore");
  });
}
