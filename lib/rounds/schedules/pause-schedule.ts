import type { Actor } from "../../accounts/actor.ts";
import { changeGroup } from "../../groups/change-group.ts";
import { logSchedule } from "./log-schedule.ts";
import { requireSchedule, writeSchedule } from "./stored.ts";

/** A round that is already open still closes and publishes. */
export async function pauseSchedule(actor: Actor, groupId: string, scheduleId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const schedule = await requireSchedule(transaction, organiser.groupId, scheduleId);
    if (schedule.turn === null) return;
    await writeSchedule(transaction, { ...schedule, turn: null, problem: null });
    await logSchedule(transaction, schedule, "schedule-paused", organiser.name);
  });
}
