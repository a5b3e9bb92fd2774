"use server";

import { redirect } from "next/navigation";
import { attempt, formText } from "@/app/_server/action";
import { startSignIn } from "@/app/_server/auth";
import { keepUntilSaved } from "@/app/_server/unsaved-recovery-code";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { replaceVoidedCode } from "@/lib/accounts/passwords/recovery-code";
import { returnPath, withNext } from "@/lib/accounts/return-path";

export async function signInAction(next: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const credentials = formText(form, "login", "password");
    await startSignIn(credentials);
    const recoveryCode = await replaceVoidedCode(credentials);
    if (!recoveryCode) redirect(returnPath(next));
    await keepUntilSaved(recoveryCode);
    redirect(withNext("/account/recovery-code", next));
  });
}
