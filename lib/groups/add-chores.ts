import type { Actor } from "../accounts/actor.ts";
import { changeGroup } from "./change-group.ts";
import type { Chore } from "./list-chores.ts";
import { parseNewNames } from "./names.ts";

export async function addChores(actor: Actor, groupId: string, input: { names: string[] }): Promise<Chore[]> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const inGroup = { groupId: organiser.groupId };
    const present = await transaction.chore.findMany({ where: inGroup, select: { nameKey: true } });
    return transaction.chore.createManyAndReturn({
      data: parseNewNames("chore", input, present).map((named) => ({ ...named, ...inGroup })),
      select: { id: true, name: true },
    });
  });
}
