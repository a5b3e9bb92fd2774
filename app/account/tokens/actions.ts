"use server";

import { refresh } from "next/cache";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { createApiToken, revokeApiToken } from "@/lib/accounts/api-tokens";

export async function createTokenAction(
  form: FormData,
): Promise<ActionResult<{ id: string; token: string }>> {
  return attempt(async () => {
    const made = await createApiToken(await actionActor(), formText(form, "name"));
    refresh();
    return made;
  });
}

export async function revokeTokenAction(id: string): Promise<ActionResult> {
  return change((actor) => revokeApiToken(actor, id));
}
