import { z } from "zod";
import type { Actor } from "../../accounts/actor.ts";
import {
  choreDetailsSchema,
  type ChoreInput,
  TABLE_FIELDS,
  type TableField,
} from "../../common/chore-fields.ts";
import { parseInput } from "../../common/input.ts";
import { Prisma } from "../../platform/generated/client.ts";
import { changeGroup } from "../access.ts";
import { AS_SPELLED, parseNewEntries } from "../names.ts";
import { type ImportSummary, type OnClash, onClashSchema, planImport } from "../plan-import.ts";
import { insertChores } from "./edit-chores.ts";

const schema = z.object({ onClash: onClashSchema });
const detailsSchema = choreDetailsSchema.pick(
  Object.fromEntries(TABLE_FIELDS.map((name) => [name, true])) as Record<TableField, true>,
);
const ASSIGNMENTS = Prisma.raw(TABLE_FIELDS.map((name) => `"${name}" = changed."${name}"`).join(", "));

/** All or nothing. An update leaves alone the pin, and whatever a row does not give. */
export async function importChores(
  actor: Actor,
  groupId: string,
  input: { chores: Pick<ChoreInput, "name" | TableField>[]; onClash: OnClash },
): Promise<ImportSummary> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const { onClash } = parseInput(schema, input);
    const rows = parseNewEntries("chore", input, [], detailsSchema, AS_SPELLED);
    const group = await transaction.chore.findMany({ where: { groupId: organiser.groupId } });
    const { added, matched } = planImport(rows, group, onClash);
    if (added.length > 0) await insertChores(transaction, organiser.groupId, { chores: added });

    const updated = (onClash === "update" ? matched : []).flatMap(({ row, present }) => {
      const changed = TABLE_FIELDS.filter((name) => (row[name] ?? present[name]) !== present[name]);
      return changed.length === 0
        ? []
        : { ...present, ...Object.fromEntries(changed.map((name) => [name, row[name]])) };
    });
    await transaction.$executeRaw`
      UPDATE "Chore" SET ${ASSIGNMENTS}
      FROM jsonb_populate_recordset(NULL::"Chore", ${JSON.stringify(updated)}::jsonb) AS changed
      WHERE "Chore".id = changed.id`;
    return { added: added.length, updated: updated.length, unchanged: matched.length - updated.length };
  });
}
