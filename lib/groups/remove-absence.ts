import type { Actor } from "../accounts/actor.ts";
import { notFound, parseId } from "../input.ts";
import { changeAbsences } from "./change-absences.ts";

/** A round that has opened without her stays so. */
export async function removeAbsence(
  actor: Actor,
  groupId: string,
  memberId: string,
  absenceId: string,
): Promise<void> {
  await changeAbsences(actor, groupId, memberId, async ({ transaction, member, record }) => {
    const where = { id: parseId(absenceId, "stay away"), memberId: member.id };
    const absence = await transaction.absence.findUnique({ where });
    if (!absence) throw notFound("stay away");
    await transaction.absence.delete({ where });
    await record("away-removed", absence);
  });
}
