import type { Actor } from "../accounts/actor.ts";
import { lookalikeOf } from "../files/lookalikes.ts";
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
    const chores = await transaction.chore.findMany({
      where: { groupId: organiser.groupId },
      select: { id: true, name: true, note: true },
    });
    const before = chores.find((chore) => chore.id === id);
    if (!before) throw notFound("chore");
    // Stored text that comes back unchanged is not judged again, so it blocks no other edit.
    const named = input.name === before.name ? undefined : parseName("chore", input);
    const note = input.note === before.note ? undefined : input.note;
    const details = parseInput(choreDetailsSchema, { ...input, note });
    const others = chores.filter((chore) => chore !== before);
    const namesake = named && lookalikeOf(named.name, others);
    if (namesake) throw nameTaken("chore", namesake.name);
    await assertPinsInGroup(transaction, organiser.groupId, [details], "pinnedToId");
    await transaction.chore.updateMany({ where: { id }, data: { ...named, ...details } });
  });
}
