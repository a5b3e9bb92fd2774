"use server";

import { change } from "@/app/_server/change";
import type { ActionResult } from "@/app/_ui/action-result";
import { setSharing } from "@/lib/rounds/share-link";

export async function shareResultAction(roundId: string): Promise<ActionResult> {
  return change((actor) => setSharing(actor, roundId, true));
}

export async function stopSharingAction(roundId: string): Promise<ActionResult> {
  return change((actor) => setSharing(actor, roundId, false));
}
