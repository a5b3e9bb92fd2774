import type { Actor } from "../../accounts/actor.ts";
import { changeGroup } from "../../groups/change-group.ts";
import { now } from "../../platform/clock.ts";
import { logSchedule } from "./log-schedule.ts";
import { requireSchedule, writeSchedule } from "./stored.ts";
import { firstTurnAfter } from "./timetable.ts";

/** Goes on from the next opening: turns that fell in the pause are not made up. */
export async function resumeSchedule(actor: Actor, groupId: string, scheduleId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const schedule = await requireSchedule(transaction, organiser.groupId, scheduleId);
    if (schedule.turn !== null) return;
    const { index } = firstTurnAfter(schedule.settings, schedule.timeZone, now());
    await writeSchedule(transaction, { ...schedule, turn: index });
    await logSchedule(transaction, schedule, "schedule-resumed", organiser.name);
  });
}
