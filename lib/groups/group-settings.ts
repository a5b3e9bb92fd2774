import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../common/error.ts";
import { lineSchema, mendLine, parseInput, visibleLineSchema } from "../common/input.ts";
import { lookalikeOf } from "../files/lookalikes.ts";
import { changeGroup } from "./access.ts";
import { logActivity } from "./activity.ts";

export const groupNameSchema = visibleLineSchema("The group's name");

/** Offsets such as "+01:00" are refused: they know nothing of summer time. */
export function isTimeZone(name: string): boolean {
  try {
    return /^[A-Z]/.test(new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const timeZoneSchema = lineSchema("The time zone").refine(
  isTimeZone,
  "That time zone is not known. It should look like Europe/London.",
);

const groupSchema = z.object({ name: groupNameSchema, timeZone: timeZoneSchema });
const keptNameSchema = groupSchema.extend({ name: z.string() });

export async function updateGroup(
  actor: Actor,
  groupId: string,
  input: { name: string; timeZone: string },
): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const where = { id: organiser.groupId };
    const before = await transaction.group.findUniqueOrThrow({ where });
    // A stored name that comes back unchanged is not judged again, so it blocks no other edit.
    const data = parseInput(input.name === before.name ? keptNameSchema : groupSchema, input);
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

const deletionSchema = z.object({ confirmation: lineSchema("The group's name") });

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
    const { confirmation } = parseInput(deletionSchema, input);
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
