import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { lookalikeOf } from "../files/lookalikes.ts";
import { lineSchema, mendLine, parseInput } from "../input.ts";
import { changeGroup } from "./change-group.ts";

const schema = z.object({ confirmation: lineSchema("The group's name") });

/** What to type to delete a group: its name as it can be typed, or a word if the stored one shows nothing. */
export function confirmationFor(name: string): string {
  return mendLine(name, "delete");
}

/** The only way to remove a past round: Postgres lets one go when its group has gone. Accounts stay. */
export async function deleteGroup(
  actor: Actor,
  groupId: string,
  input: { confirmation: string },
): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const { confirmation } = parseInput(schema, input);
    const where = { id: organiser.groupId };
    const { name } = await transaction.group.findUniqueOrThrow({ where });
    const asked = confirmationFor(name);
    if (!lookalikeOf(confirmation, [{ name }, { name: asked }])) {
      const message = `That is not the group's name, so nothing was deleted. Type “${asked}”.`;
      throw new EvenhandError("invalid-input", message, "confirmation");
    }
    await transaction.group.delete({ where });
  });
}
