"use server";

import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import type { ActionResult } from "@/app/_ui/action-result";
import { listInvitations } from "@/lib/groups/list-invitations";
import { openRound } from "@/lib/rounds/open-round";
import { proposePlan } from "@/lib/rounds/propose-plan";

/** Opens a round as the round form would if nothing in it were changed. */
export async function openFirstRoundAction(groupId: string): Promise<ActionResult> {
  return attempt(async () => {
    const actor = await actionActor();
    const round = await openRound(actor, groupId, (await proposePlan(actor, groupId)).plan);
    const waiting = await listInvitations(actor, groupId);
    redirect(waiting.length > 0 ? `/groups/${groupId}/members/invitations` : `/rounds/${round.id}`);
  });
}
