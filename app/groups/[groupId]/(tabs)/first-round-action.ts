"use server";

import { redirect } from "next/navigation";
import { attempt } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { listInvitations } from "@/lib/groups/invitations/invitations";
import { openRound } from "@/lib/rounds/planning/open-round";
import { proposePlan } from "@/lib/rounds/planning/propose-plan";

/** Opens a round as the round form would if nothing in it were changed. */
export async function openFirstRoundAction(groupId: string): Promise<ActionResult> {
  return attempt(async () => {
    const actor = await actionActor();
    const round = await openRound(actor, groupId, (await proposePlan(actor, groupId)).plan);
    const waiting = await listInvitations(actor, groupId);
    redirect(waiting.length > 0 ? `/groups/${groupId}/members/invitations` : `/rounds/${round.id}`);
  });
}
