import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { showsNothing, visibleLineSchema } from "../input.ts";
import { LIMITS } from "../limits.ts";
import type { Transaction } from "../platform/database.ts";

const BAD_COUNT = `The count must be a whole number from 1 to ${LIMITS.copiesPerChore}.`;
const BAD_PIN = "A chore can be pinned only to someone who is in the group.";

function blankAsNull(value: unknown): unknown {
  return typeof value === "string" && showsNothing(value) ? null : value;
}

/** All of a chore but its name. A blank note or pin is none. */
export const choreDetailsSchema = z.object({
  note: z.preprocess(blankAsNull, visibleLineSchema("A note", LIMITS.noteLength).nullable()).optional(),
  count: z.int(BAD_COUNT).min(1, BAD_COUNT).max(LIMITS.copiesPerChore, BAD_COUNT).optional(),
  pinnedToId: z.preprocess(blankAsNull, z.uuid(BAD_PIN).toLowerCase().nullable()).optional(),
});

export interface ChoreInput {
  name: string;
  note?: string | null;
  count?: number;
  pinnedToId?: string | null;
}

export async function assertPinsInGroup(
  transaction: Transaction,
  groupId: string,
  chores: Pick<ChoreInput, "pinnedToId">[],
  field: string,
): Promise<void> {
  const ids = [...new Set(chores.flatMap(({ pinnedToId }) => pinnedToId ?? []))];
  if (ids.length === 0) return;
  const found = await transaction.member.count({ where: { groupId, removedAt: null, id: { in: ids } } });
  if (found < ids.length) throw new EvenhandError("invalid-input", BAD_PIN, field);
}
