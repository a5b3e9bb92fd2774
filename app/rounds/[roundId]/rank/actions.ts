"use server";

import { change } from "@/app/_server/action";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { removeStandingRanking } from "@/lib/rounds/ballots/standing-ranking";

export async function removeStandingRankingAction(groupId: string): Promise<ActionResult> {
  return change((actor) => removeStandingRanking(actor, groupId));
}
