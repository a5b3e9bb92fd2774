"use server";

import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { updateGroup } from "@/lib/groups/update-group";

export async function updateGroupAction(groupId: string, form: FormData): Promise<ActionResult> {
  return change((actor) => updateGroup(actor, groupId, formText(form, "name", "timeZone")));
}
