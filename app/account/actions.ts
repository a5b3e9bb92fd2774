"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { endSignIn, startSignIn } from "@/app/_server/auth";
import { formText } from "@/app/_server/form-text";
import { forgetRecoveryCode, keepUntilSaved } from "@/app/_server/unsaved-recovery-code";
import type { ActionResult } from "@/app/_ui/action-result";
import { changePassword } from "@/lib/accounts/change-password";
import { deleteAccount } from "@/lib/accounts/delete-account";
import { type NameClash, renameAccount } from "@/lib/accounts/rename-account";
import { renewRecoveryCode } from "@/lib/accounts/renew-recovery-code";
import { returnPath } from "@/lib/accounts/return-path";
import { signOutEverywhere } from "@/lib/accounts/sign-out-everywhere";

export async function signOutAction(next: string): Promise<ActionResult> {
  return attempt(async () => {
    await forgetRecoveryCode();
    await endSignIn();
    redirect(returnPath(next));
  });
}

export async function signOutEverywhereAction(): Promise<ActionResult> {
  return attempt(async () => {
    await signOutEverywhere(await actionActor());
    await forgetRecoveryCode();
    await endSignIn();
    redirect("/sign-in");
  });
}

export async function renameAccountAction(form: FormData): Promise<ActionResult<NameClash[]>> {
  return attempt(async () => {
    const input = { ...formText(form, "name"), inGroups: form.has("inGroups") };
    const clashes = await renameAccount(await actionActor(), input);
    refresh();
    return clashes;
  });
}

export async function changePasswordAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    await startSignIn(await changePassword(await actionActor(), formText(form, "current", "password")));
    // Only a new request carries the new cookie.
    redirect("/account?changed=password");
  });
}

export async function deleteAccountAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    await deleteAccount(await actionActor(), formText(form, "password"));
    await forgetRecoveryCode();
    await endSignIn();
    redirect("/account/deleted");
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
