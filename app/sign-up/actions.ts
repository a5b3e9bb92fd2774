"use server";

import { attempt } from "@/app/_server/attempt";
import { formText } from "@/app/_server/form-text";
import { welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/action-result";
import { createAccount } from "@/lib/accounts/create-account";
import { withNext } from "@/lib/accounts/return-path";

export async function signUpAction(next: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const input = formText(form, "name", "login", "password");
    const { recoveryCode } = await createAccount(input);
    await welcome(input, recoveryCode, withNext("/account/recovery-code", next));
  });
}
