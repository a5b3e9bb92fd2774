"use server";

import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { endSignIn } from "@/app/_server/auth";
import { formText } from "@/app/_server/form-text";
import { forgetRecoveryCode, keepUntilSaved } from "@/app/_server/unsaved-recovery-code";
import type { ActionResult } from "@/app/_ui/action-result";
import { renewRecoveryCode } from "@/lib/accounts/renew-recovery-code";
import { returnPath } from "@/lib/accounts/return-path";

export async function signOutAction(next: string): Promise<ActionResult> {
  return attempt(async () => {
    await forgetRecoveryCode();
    await endSignIn();
    redirect(returnPath(next));
  });
}

// Changing a cookie renders the page again, so the next two need no refresh.

export async function renewRecoveryCodeAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const { recoveryCode } = await renewRecoveryCode(await actionActor(), formText(form, "password"));
    await keepUntilSaved(recoveryCode);
  });
}

export async function recoveryCodeSavedAction(): Promise<ActionResult> {
  return attempt(forgetRecoveryCode);
}
