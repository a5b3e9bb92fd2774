"use server";

import { attempt, formText } from "@/app/_server/action";
import { takenBackPage, welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { recoverAccount } from "@/lib/accounts/passwords/recover-account";

export async function recoverAction(next: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const input = formText(form, "login", "code", "password");
    const { recoveryCode, removed } = await recoverAccount(input);
    await welcome(input, recoveryCode, takenBackPage(removed, next));
  });
}
