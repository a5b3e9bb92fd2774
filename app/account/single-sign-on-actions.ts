"use server";

import { redirect } from "next/navigation";
import { attempt, formText } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import { startSignIn } from "@/app/_server/auth";
import type { Errand } from "@/app/_server/errand";
import { isAtPublicOrigin, publicOrigin } from "@/app/_server/origin";
import { startSingleSignOn } from "@/app/_server/single-sign-on";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { confirmPassword } from "@/lib/accounts/confirm-identity";
import { returnPath } from "@/lib/accounts/return-path";
import { disconnectIdentities } from "@/lib/accounts/single-sign-on/identity";
import { EvenhandError } from "@/lib/common/error";

async function leaveForProvider(errand: Errand): Promise<never> {
  if (await isAtPublicOrigin()) redirect(await startSingleSignOn(errand));
  const { origin } = await publicOrigin();
  throw new EvenhandError("conflict", `This works only at ${origin}. Sign in there and try again.`);
}

export async function connectAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const { id, signInEpoch: epoch } = await confirmPassword(
      await actionActor(),
      form.get("password"),
      "password",
    );
    await leaveForProvider({ purpose: "connect", accountId: id, epoch, next: "/account?changed=connected" });
  });
}

export async function disconnectAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    await startSignIn(await disconnectIdentities(await actionActor(), formText(form, "password")));
    redirect("/account?changed=disconnected");
  });
}

export async function signInAgainAction(next: string): Promise<ActionResult> {
  return attempt(async () => {
    const { accountId, epoch } = await actionActor();
    await leaveForProvider({ purpose: "confirm", accountId, epoch, next: returnPath(next) });
  });
}
