"use server";

import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { addChores } from "@/lib/groups/add-chores";
import { removeChore } from "@/lib/groups/remove-chore";
import { readEditedStarter } from "@/lib/groups/starter-lists";
import { updateChore } from "@/lib/groups/update-chore";

export async function addChoresAction(groupId: string, form: FormData): Promise<ActionResult> {
  const { starter, chores } = formText(form, "starter", "chores");
  return change((actor) => addChores(actor, groupId, { chores: readEditedStarter(starter, chores) }));
}

export async function updateChoreAction(
  groupId: string,
  choreId: string,
  form: FormData,
): Promise<ActionResult> {
  const { count, ...text } = formText(form, "name", "note", "count", "pinnedToId");
  return change((actor) => updateChore(actor, groupId, choreId, { ...text, count: Number(count) }));
}

export async function removeChoreAction(groupId: string, choreId: string): Promise<ActionResult> {
  return change((actor) => removeChore(actor, groupId, choreId));
}
