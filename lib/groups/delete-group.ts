import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { nameKey, parseInput } from "../input.ts";
import { changeGroup } from "./change-group.ts";
import { groupNameSchema } from "./schemas.ts";

const schema = z.object({ confirmation: groupNameSchema });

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
    if (nameKey(confirmation) !== nameKey(name)) {
      const message = `That is not the group's name, so nothing was deleted. Type “${name}”.`;
      throw new EvenhandError("invalid-input", message, "confirmation");
    }
    await transaction.group.delete({ where });
  });
}
