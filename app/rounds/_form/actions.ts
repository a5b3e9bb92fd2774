"use server";

import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import type { ActionResult } from "@/app/_ui/action-result";
import { openRound } from "@/lib/rounds/open-round";
import type { PlanInput } from "@/lib/rounds/plan";
import { saveDraft } from "@/lib/rounds/save-draft";
import { formPreview, type FormPreview } from "./form-preview.ts";

export async function openRoundAction(
  groupId: string,
  plan: PlanInput,
  draftId?: string,
): Promise<ActionResult> {
  return attempt(async () => {
    const round = await openRound(await actionActor(), groupId, plan, draftId);
    redirect(`/rounds/${round.id}`);
  });
}

export async function saveDraftAction(
  groupId: string,
  plan: PlanInput,
  draftId?: string,
): Promise<ActionResult> {
  return attempt(async () => {
    await saveDraft(await actionActor(), groupId, plan, draftId);
    redirect(`/groups/${groupId}`);
  });
}

export async function previewRoundAction(
  groupId: string,
  plan: PlanInput,
  repeats: boolean,
): Promise<ActionResult<FormPreview>> {
  return attempt(async () => formPreview(await actionActor(), groupId, plan, repeats === true));
}
