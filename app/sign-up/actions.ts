"use server";

import { attempt, formText } from "@/app/_server/action";
import { welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { withNext } from "@/lib/accounts/return-path";
import { signUp } from "@/lib/accounts/sign-up";

export async function signUpAction(next: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const input = formText(form, "name", "login", "password");
    const { recoveryCode } = await signUp(input);
    // With nowhere else to go she is here to start a group, whose page shows the code.
    const onward = next === "/" ? "/groups/new" : withNext("/account/recovery-code", next);
    await welcome(input, recoveryCode, onward);
  });
}
