import type { Actor } from "../../accounts/actor.ts";
import { EvenhandError } from "../../error.ts";
import { changeGroup } from "../../groups/change-group.ts";
import { parseInput } from "../../input.ts";
import { LIMITS } from "../../limits.ts";
import { now } from "../../platform/clock.ts";
import { loadBareRoster } from "../load-roster.ts";
import { logSchedule } from "./log-schedule.ts";
import { type SettingsInput, newSettingsSchema } from "./settings.ts";
import { writeSchedule } from "./stored.ts";
import { firstTurnAfter } from "./timetable.ts";
import { assertCanOpen } from "./usable-plan.ts";

export async function createSchedule(
  actor: Actor,
  id: string,
  input: SettingsInput,
): Promise<{ id: string }> {
  return changeGroup(actor, id, async (transaction, { groupId, name }) => {
    const settings = parseInput(newSettingsSchema, input);
    if ((await transaction.schedule.count({ where: { groupId } })) >= LIMITS.schedulesPerGroup) {
      throw new EvenhandError("too-large", `A group can have at most ${LIMITS.schedulesPerGroup} schedules.`);
    }
    const roster = await loadBareRoster(transaction, groupId);
    assertCanOpen(settings, roster);
    const { timeZone } = roster;
    const created = await transaction.schedule.create({
      data: { groupId, settings: {}, createdAt: now() },
      select: { id: true, groupId: true, lastAt: true, problem: true },
    });
    const turn = firstTurnAfter(settings, timeZone, now()).index;
    const schedule = { ...created, timeZone, settings, turn, lastRound: null };
    await writeSchedule(transaction, schedule);
    await logSchedule(transaction, schedule, "schedule-created", name);
    return { id: created.id };
  });
}
