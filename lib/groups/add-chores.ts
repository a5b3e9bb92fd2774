import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import type { Transaction } from "../platform/database.ts";
import { changeGroup } from "./change-group.ts";
import { assertPinsInGroup, choreDetailsSchema, type ChoreInput } from "./chore-details.ts";
import { type Chore, CHORE_FIELDS } from "./list-chores.ts";
import { type Named, parseNewNames } from "./names.ts";

const MISSING = "Enter at least one chore.";
const schema = z.object({
  chores: z
    .array(z.looseObject({ name: z.string("A chore's name is missing.") }, "A chore needs a name."), MISSING)
    .min(1, MISSING),
});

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
  const present = await transaction.chore.findMany({ where: { groupId }, select: { nameKey: true } });
  const added: (Named & ChoreInput)[] =
    "chores" in input ? parseChores(input, present) : parseNewNames("chore", input, present);
  await assertPinsInGroup(transaction, groupId, added, "chores");
  return transaction.chore.createManyAndReturn({
    data: added.map((chore) => ({ ...chore, groupId })),
    select: CHORE_FIELDS,
  });
}

function parseChores(input: unknown, present: { nameKey: string }[]): (Named & ChoreInput)[] {
  const { chores } = parseInput(schema, input);
  const names = chores.map(({ name }) => name);
  return parseNewNames("chore", { names }, present, "chores").map((named, index) => {
    const details = choreDetailsSchema.safeParse(chores[index]);
    if (details.success) return { ...named, ...details.data };
    const message = `${details.error.issues[0]?.message} Look at “${named.name}”.`;
    throw new EvenhandError("invalid-input", message, "chores");
  });
}
