import type { Actor } from "../../accounts/actor.ts";
import { changeGroup } from "../../groups/change-group.ts";
import { logSchedule } from "./log-schedule.ts";
import { requireSchedule } from "./stored.ts";

/** The rounds that it opened stay. */
export async function deleteSchedule(actor: Actor, groupId: string, scheduleId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const schedule = await requireSchedule(transaction, organiser.groupId, scheduleId);
    await transaction.schedule.delete({ where: { id: schedule.id } });
    await logSchedule(transaction, schedule, "schedule-deleted", organiser.name);
  });
}
