import type { Actor } from "../accounts/actor.ts";
import { notFound, parseId } from "../input.ts";
import { changeGroup } from "./change-group.ts";
import { nameTaken, parseName } from "./names.ts";

export async function renameChore(
  actor: Actor,
  groupId: string,
  choreId: string,
  input: { name: string },
): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const id = parseId(choreId, "chore");
    const named = parseName("chore", input);
    const inGroup = { groupId: organiser.groupId };
    const namesake = await transaction.chore.findFirst({ where: { ...inGroup, nameKey: named.nameKey } });
    if (namesake && namesake.id !== id) throw nameTaken("chore", namesake.name);
    const { count } = await transaction.chore.updateMany({ where: { ...inGroup, id }, data: named });
    if (count === 0) throw notFound("chore");
  });
}
