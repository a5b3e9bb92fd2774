"use server";

import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { createGroup } from "@/lib/groups/create-group";
import { isTimeZone } from "@/lib/groups/schemas";

export async function createGroupAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const { name, timeZone } = formText(form, "name", "timeZone");
    // The browser chose the zone, so one that the server does not know is no reason to refuse.
    const input = { name, timeZone: isTimeZone(timeZone) ? timeZone : undefined };
    const { id } = await createGroup(await actionActor(), input);
    redirect(`/groups/${id}`);
  });
}
