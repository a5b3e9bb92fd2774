import type { Actor } from "../accounts/actor.ts";
import { requireOrganiser } from "../groups/access.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { freezeTerms } from "./freeze-terms.ts";
import { type PlanInput, planSchema } from "./plan.ts";
import { writeDraft } from "./write-draft.ts";

/** Opens a new round, or the draft of that id, on this plan. A refusal leaves nothing behind. */
export async function openRound(
  actor: Actor,
  groupId: string,
  input: PlanInput,
  draftId?: string,
): Promise<{ id: string }> {
  const seat = await requireOrganiser(actor, groupId);
  const plan = parseInput(planSchema, input);
  return database().$transaction(async (transaction) => {
    const round = await writeDraft(transaction, seat.groupId, plan, draftId);
    await freezeTerms(transaction, round, plan, seat.name);
    return { id: round.id };
  });
}
