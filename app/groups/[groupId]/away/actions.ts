"use server";

import { refresh } from "next/cache";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { addAbsence, type Clash } from "@/lib/groups/add-absence";
import { removeAbsence } from "@/lib/groups/remove-absence";

export async function addAbsenceAction(groupId: string, form: FormData): Promise<ActionResult<Clash[]>> {
  return attempt(async () => {
    const { memberId, ...days } = formText(form, "memberId", "from", "to");
    const clashes = await addAbsence(await actionActor(), groupId, memberId, days);
    refresh();
    return clashes;
  });
}

export async function removeAbsenceAction(
  groupId: string,
  memberId: string,
  absenceId: string,
): Promise<ActionResult> {
  return change((actor) => removeAbsence(actor, groupId, memberId, absenceId));
}
