"use server";

import { refresh } from "next/cache";
import { attempt, change, formText } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { removeAbsence, setAwayWeekdays } from "@/lib/groups/absences/absences";
import { addAbsence, type Clash } from "@/lib/groups/absences/add-absence";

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

export async function setAwayWeekdaysAction(
  groupId: string,
  memberId: string,
  awayWeekdays: string[],
): Promise<ActionResult> {
  return change((actor) => setAwayWeekdays(actor, groupId, memberId, { awayWeekdays }));
}
