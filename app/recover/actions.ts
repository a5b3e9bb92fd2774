"use server";

import { attempt } from "@/app/_server/attempt";
import { formText } from "@/app/_server/form-text";
import { takenBackPage, welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/action-result";
import { recoverAccount } from "@/lib/accounts/recover-account";

export async function recoverAction(next: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const input = formText(form, "login", "code", "password");
    const { recoveryCode, removed } = await recoverAccount(input);
    await welcome(input, recoveryCode, takenBackPage(removed, next));
  });
}
