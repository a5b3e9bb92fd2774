"use server";

import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { addChores } from "@/lib/groups/add-chores";
import { readPastedList } from "@/lib/groups/pasted-list";
import { removeChore } from "@/lib/groups/remove-chore";
import { renameChore } from "@/lib/groups/rename-chore";

export async function addChoresAction(groupId: string, form: FormData): Promise<ActionResult> {
  return change((actor) =>
    addChores(actor, groupId, { names: readPastedList(formText(form, "names").names) }),
  );
}

export async function renameChoreAction(
  groupId: string,
  choreId: string,
  form: FormData,
): Promise<ActionResult> {
  return change((actor) => renameChore(actor, groupId, choreId, formText(form, "name")));
}

export async function removeChoreAction(groupId: string, choreId: string): Promise<ActionResult> {
  return change((actor) => removeChore(actor, groupId, choreId));
}
