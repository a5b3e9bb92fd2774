"use server";

import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { createGroup } from "@/lib/groups/create-group";
import { readPastedList } from "@/lib/groups/pasted-list";
import { isTimeZone } from "@/lib/groups/schemas";
import { readEditedStarter } from "@/lib/groups/starter-lists";

export async function createGroupAction(form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const { name, timeZone, starter, chores, names } = formText(
      form,
      "name",
      "timeZone",
      "starter",
      "chores",
      "names",
    );
    const { id } = await createGroup(await actionActor(), {
      name,
      // The browser chose the zone, so one that the server does not know is no reason to refuse.
      timeZone: isTimeZone(timeZone) ? timeZone : undefined,
      chores: readEditedStarter(starter, chores),
      names: readPastedList(names),
    });
    redirect(`/groups/${id}`);
  });
}
