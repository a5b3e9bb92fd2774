"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { attempt, change, formText } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import { takenBackPage, welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { confirmAddress } from "@/lib/accounts/mail/change-address";
import { requestPasswordReset, resetPasswordByLink } from "@/lib/accounts/mail/reset-by-mail";
import { unsubscribe } from "@/lib/accounts/mail/unsubscribe";
import { remindRound } from "@/lib/notify/reminders";

export async function confirmAddressAction(token: string): Promise<ActionResult> {
  return attempt(async () => {
    await confirmAddress(await actionActor(), token);
    redirect("/account/mail");
  });
}

export async function requestResetAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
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
