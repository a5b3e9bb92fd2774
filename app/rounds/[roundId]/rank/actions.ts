"use server";

import { change } from "@/app/_server/change";
import type { ActionResult } from "@/app/_ui/action-result";
import { removeStandingRanking } from "@/lib/rounds/remove-standing-ranking";

export async function removeStandingRankingAction(groupId: string): Promise<ActionResult> {
  return change((actor) => removeStandingRanking(actor, groupId));
}
