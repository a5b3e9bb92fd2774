"use server";

import { redirect } from "next/navigation";
import { attempt } from "@/app/_server/attempt";
import { startSignIn } from "@/app/_server/auth";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { returnPath } from "@/lib/accounts/return-path";

export async function signInAction(next: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    await startSignIn(formText(form, "login", "password"));
    redirect(returnPath(next));
  });
}
