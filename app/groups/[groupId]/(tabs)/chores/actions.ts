"use server";

import { change, formText } from "@/app/_server/action";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { detailsFromText, FIELD_NAMES } from "@/lib/common/chore-fields";
import { addChores, removeChore, updateChore } from "@/lib/groups/chores/edit-chores";
import { readEditedStarter } from "@/lib/groups/chores/starter-lists";

export async function addChoresAction(groupId: string, form: FormData): Promise<ActionResult> {
  const { starter, chores } = formText(form, "starter", "chores");
  return change((actor) => addChores(actor, groupId, { chores: readEditedStarter(starter, chores) }));
}

export async function updateChoreAction(
  groupId: string,
  choreId: string,
  form: FormData,
): Promise<ActionResult> {
  const { name, ...texts } = formText(form, "name", ...FIELD_NAMES);
  return change((actor) => updateChore(actor, groupId, choreId, { name, ...detailsFromText(texts) }));
}

export async function removeChoreAction(groupId: string, choreId: string): Promise<ActionResult> {
  return change((actor) => removeChore(actor, groupId, choreId));
}
