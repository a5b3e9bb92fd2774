import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { nameKey, parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { logActivity } from "./log-activity.ts";
import { groupNameSchema, timeZoneSchema } from "./schemas.ts";

const schema = z.object({ name: groupNameSchema, timeZone: timeZoneSchema.optional() });

/** Whoever creates a group is its first organiser. */
export async function createGroup(
  actor: Actor,
  input: { name: string; timeZone?: string },
): Promise<{ id: string }> {
  const { name, timeZone } = parseInput(schema, input);
  const seat = { accountId: actor.accountId, name: actor.name, nameKey: nameKey(actor.name) };
  return database().$transaction(async (transaction) => {
    const { id } = await transaction.group.create({
      data: { name, timeZone, members: { create: { ...seat, role: "organiser" } } },
    });
    await logActivity(transaction, { groupId: id, kind: "group-created", actor: actor.name, subject: name });
    return { id };
  });
}
