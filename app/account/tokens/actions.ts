"use server";

import { refresh } from "next/cache";
import { attempt, change, formText } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import type { ActionResult } from "@/app/_ui/forms/actions";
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
