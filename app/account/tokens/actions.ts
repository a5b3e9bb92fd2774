"use server";

import { refresh } from "next/cache";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { type NewApiToken, requestApiToken, revokeApiToken } from "@/lib/accounts/api-tokens";

export async function createTokenAction(form: FormData): Promise<ActionResult<NewApiToken>> {
  return attempt(async () => {
    const made = await requestApiToken(await actionActor(), formText(form, "name", "password"));
    refresh();
    return made;
  });
}

export async function revokeTokenAction(id: string): Promise<ActionResult> {
  return change((actor) => revokeApiToken(actor, id));
}
