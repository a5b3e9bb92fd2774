"use server";

import { change } from "@/app/_server/action";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { setSharing } from "@/lib/rounds/results/share-link";

export async function shareResultAction(roundId: string): Promise<ActionResult> {
  return change((actor) => setSharing(actor, roundId, true));
}

export async function stopSharingAction(roundId: string): Promise<ActionResult> {
  return change((actor) => setSharing(actor, roundId, false));
}
