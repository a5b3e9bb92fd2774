"use server";

import { redirect } from "next/navigation";
import { attempt, change, formText } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { takeDuty, tickDuty } from "@/lib/duties/change-duty";
import { answerOffer, offerDuty } from "@/lib/duties/offers";
import { periodPath } from "./period-address";

/** Does not show the page afresh: ticks come in bursts, and their rows ask for that once. */
export async function tick(dutyId: string, done: boolean): Promise<ActionResult> {
  return attempt(async () => tickDuty(await actionActor(), dutyId, { done }));
}

export async function take(dutyId: string): Promise<ActionResult> {
  return change((actor) => takeDuty(actor, dutyId));
}

export async function answer(offerId: string, form: FormData): Promise<ActionResult> {
  return change((actor) => answerOffer(actor, offerId, formText(form, "answer")));
}

export async function offer(dutyId: string, toId: string, form: FormData): Promise<ActionResult> {
  return change(async (actor) => {
    const takenId = formText(form, "takenId").takenId || undefined;
    const { roundId, period } = await offerDuty(actor, dutyId, { toId, takenId });
    redirect(periodPath(roundId, period));
  });
}
