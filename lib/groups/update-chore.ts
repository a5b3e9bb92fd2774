import type { Actor } from "../accounts/actor.ts";
import { notFound, parseId, parseInput } from "../input.ts";
import { changeGroup } from "./change-group.ts";
import { assertPinsInGroup, choreDetailsSchema, type ChoreInput } from "./chore-details.ts";
import { nameTaken, parseName } from "./names.ts";

/** A detail that is left out stays as it is. Rounds that have opened keep the chore as it was. */
export async function updateChore(
  actor: Actor,
  groupId: string,
  choreId: string,
  input: ChoreInput,
): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const id = parseId(choreId, "chore");
    const data = { ...parseName("chore", input), ...parseInput(choreDetailsSchema, input) };
    const inGroup = { groupId: organiser.groupId };
    const namesake = await transaction.chore.findFirst({ where: { ...inGroup, nameKey: data.nameKey } });
    if (namesake && namesake.id !== id) throw nameTaken("chore", namesake.name);
    await assertPinsInGroup(transaction, organiser.groupId, [data], "pinnedToId");
    const { count } = await transaction.chore.updateMany({ where: { ...inGroup, id }, data });
    if (count === 0) throw notFound("chore");
  });
}
