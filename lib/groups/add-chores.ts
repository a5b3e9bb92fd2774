import type { Actor } from "../accounts/actor.ts";
import type { Transaction } from "../platform/database.ts";
import { changeGroup } from "./change-group.ts";
import { assertPinsInGroup, choreDetailsSchema, type ChoreInput } from "./chore-details.ts";
import { type Chore, CHORE_FIELDS } from "./list-chores.ts";
import { type Named, parseNewEntries, parseNewNames } from "./names.ts";

/** Names are taken as they are: it is `readChoreList` that finds the count in "Dishes x 7". */
export type NewChores = { names: string[] } | { chores: ChoreInput[] };

export async function addChores(actor: Actor, groupId: string, input: NewChores): Promise<Chore[]> {
  return changeGroup(actor, groupId, (transaction, organiser) =>
    insertChores(transaction, organiser.groupId, input),
  );
}

/** The caller has checked access and holds the group's lock. */
export async function insertChores(
  transaction: Transaction,
  groupId: string,
  input: NewChores,
): Promise<Chore[]> {
  const present = await transaction.chore.findMany({ where: { groupId }, select: { name: true } });
  const added: (Named & ChoreInput)[] =
    "chores" in input
      ? parseNewEntries("chore", input, present, choreDetailsSchema)
      : parseNewNames("chore", input, present);
  await assertPinsInGroup(transaction, groupId, added, "chores");
  return transaction.chore.createManyAndReturn({
    data: added.map((chore) => ({ ...chore, groupId })),
    select: CHORE_FIELDS,
  });
}
