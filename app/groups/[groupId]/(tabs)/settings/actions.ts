"use server";

import { redirect } from "next/navigation";
import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { deleteGroup } from "@/lib/groups/delete-group";
import { updateGroup } from "@/lib/groups/update-group";

export async function updateGroupAction(groupId: string, form: FormData): Promise<ActionResult> {
  return change((actor) => updateGroup(actor, groupId, formText(form, "name", "timeZone")));
}

export async function deleteGroupAction(groupId: string, form: FormData): Promise<ActionResult> {
  return change(async (actor) => {
    await deleteGroup(actor, groupId, formText(form, "confirmation"));
    redirect("/");
  });
}
