import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { parseInput } from "../input.ts";
import { insertChores } from "./add-chores.ts";
import { changeGroup } from "./change-group.ts";
import { choreDetailsSchema, type ChoreInput } from "./chore-details.ts";
import { AS_SPELLED, parseNewEntries } from "./names.ts";
import { type ImportSummary, type OnClash, onClashSchema, planImport } from "./plan-import.ts";

const schema = z.object({ onClash: onClashSchema });
const detailsSchema = choreDetailsSchema.omit({ pinnedToId: true });

/** All or nothing. An update leaves alone the pin, and whatever a row does not give. */
export async function importChores(
  actor: Actor,
  groupId: string,
  input: { chores: Omit<ChoreInput, "pinnedToId">[]; onClash: OnClash },
): Promise<ImportSummary> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const { onClash } = parseInput(schema, input);
    const rows = parseNewEntries("chore", input, [], detailsSchema, AS_SPELLED);
    const group = await transaction.chore.findMany({ where: { groupId: organiser.groupId } });
    const { added, matched } = planImport(rows, group, onClash);
    if (added.length > 0) await insertChores(transaction, organiser.groupId, { chores: added });

    const updated = (onClash === "update" ? matched : []).flatMap(({ row, present }) => {
      const [count, note] = [row.count ?? present.count, row.note ?? present.note];
      return count === present.count && note === present.note ? [] : { id: present.id, count, note };
    });
    await transaction.$executeRaw`
      UPDATE "Chore" SET count = changed.count, note = changed.note
      FROM jsonb_to_recordset(${JSON.stringify(updated)}::jsonb) AS changed(id uuid, count int, note text)
      WHERE "Chore".id = changed.id`;
    return { added: added.length, updated: updated.length, unchanged: matched.length - updated.length };
  });
}
