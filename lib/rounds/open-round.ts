import type { Actor } from "../accounts/actor.ts";
import { changeGroup } from "../groups/change-group.ts";
import { parseInput } from "../input.ts";
import { freezeTerms } from "./freeze-terms.ts";
import { type PlanInput, newPlanSchema } from "./plan.ts";
import { assertRoomForRound, writeDraft } from "./write-draft.ts";

/** Opens a new round, or the draft of that id, on this plan. A refusal leaves nothing behind. */
export async function openRound(
  actor: Actor,
  groupId: string,
  input: PlanInput,
  draftId?: string,
): Promise<{ id: string }> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const plan = parseInput(newPlanSchema, input);
    if (draftId === undefined) await assertRoomForRound(transaction, organiser.groupId);
    const round = await writeDraft(transaction, organiser.groupId, plan, draftId);
    await freezeTerms(transaction, round, plan, organiser.name);
    return { id: round.id };
  });
}
