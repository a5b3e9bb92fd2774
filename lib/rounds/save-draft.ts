import type { Actor } from "../accounts/actor.ts";
import { requireOrganiser } from "../groups/access.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { type PlanInput, planSchema } from "./plan.ts";
import { writeDraft } from "./write-draft.ts";

export async function saveDraft(
  actor: Actor,
  groupId: string,
  input: PlanInput,
  draftId?: string,
): Promise<{ id: string }> {
  const seat = await requireOrganiser(actor, groupId);
  const plan = parseInput(planSchema, input);
  const { id } = await database().$transaction((transaction) =>
    writeDraft(transaction, seat.groupId, plan, draftId),
  );
  return { id };
}
