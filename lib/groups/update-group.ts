import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { parseInput } from "../input.ts";
import { changeGroup } from "./change-group.ts";
import { logActivity } from "./log-activity.ts";
import { groupNameSchema, timeZoneSchema } from "./schemas.ts";

const schema = z.object({ name: groupNameSchema, timeZone: timeZoneSchema });
const keptNameSchema = schema.extend({ name: z.string() });

export async function updateGroup(
  actor: Actor,
  groupId: string,
  input: { name: string; timeZone: string },
): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const where = { id: organiser.groupId };
    const before = await transaction.group.findUniqueOrThrow({ where });
    // A stored name that comes back unchanged is not judged again, so it blocks no other edit.
    const data = parseInput(input.name === before.name ? keptNameSchema : schema, input);
    await transaction.group.update({ where, data });
    if (data.name === before.name) return;
    await logActivity(transaction, {
      groupId: before.id,
      kind: "group-renamed",
      actor: organiser.name,
      subject: before.name,
      detail: data.name,
    });
  });
}
