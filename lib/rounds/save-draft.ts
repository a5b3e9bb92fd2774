import type { Actor } from "../accounts/actor.ts";
import { changeGroup } from "../groups/change-group.ts";
import { parseInput } from "../input.ts";
import { type PlanInput, newPlanSchema } from "./plan.ts";
import { assertRoomForRound, writeDraft } from "./write-draft.ts";

export async function saveDraft(
  actor: Actor,
  groupId: string,
  input: PlanInput,
  draftId?: string,
): Promise<{ id: string }> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const plan = parseInput(newPlanSchema, input);
    if (draftId === undefined) await assertRoomForRound(transaction, organiser.groupId);
    const round = await writeDraft(transaction, organiser.groupId, plan, draftId);
    return { id: round.id };
  });
}
