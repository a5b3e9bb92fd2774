"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import { takenBackPage, welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/action-result";
import { countResetRequest } from "@/lib/accounts/rate-limit";
import { confirmAddress } from "@/lib/notify/confirm-address";
import { remindRound } from "@/lib/notify/remind-round";
import { requestPasswordReset } from "@/lib/notify/request-password-reset";
import { resetPasswordByLink } from "@/lib/notify/reset-password-by-link";
import { unsubscribe } from "@/lib/notify/unsubscribe";

export async function confirmAddressAction(token: string): Promise<ActionResult> {
  return attempt(async () => {
    await confirmAddress(await actionActor(), token);
    redirect("/account/mail");
  });
}

export async function requestResetAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    await countResetRequest();
    await requestPasswordReset(formText(form, "email"));
  });
}

export async function resetAction(token: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const { recoveryCode, removed, ...credentials } = await resetPasswordByLink(
      token,
      formText(form, "password"),
    );
    await welcome(credentials, recoveryCode, takenBackPage(removed));
  });
}

export async function unsubscribeAction(token: string): Promise<ActionResult> {
  return attempt(async () => {
    await unsubscribe(token);
    refresh();
  });
}

export async function remindAction(roundId: string): Promise<ActionResult> {
  return change((actor) => remindRound(actor, roundId));
}
