"use server";

import { redirect } from "next/navigation";
import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { answerOffer } from "@/lib/rounds/duties/answer-offer";
import { offerDuty } from "@/lib/rounds/duties/offer-duty";
import { takeDuty } from "@/lib/rounds/duties/take-duty";
import { tickDuty } from "@/lib/rounds/duties/tick-duty";
import { periodPath } from "./paths";

export async function tick(dutyId: string, done: boolean): Promise<ActionResult> {
  return change((actor) => tickDuty(actor, dutyId, { done }));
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
