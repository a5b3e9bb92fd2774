import type { Actor } from "../../accounts/actor.ts";
import { changeGroup } from "../../groups/change-group.ts";
import { parseInput } from "../../input.ts";
import { now } from "../../platform/clock.ts";
import { loadBareRoster } from "../load-roster.ts";
import { logSchedule } from "./log-schedule.ts";
import { newSettingsSchema, type Settings, type SettingsInput, settingsSchema } from "./settings.ts";
import { requireSchedule, type Schedule, writeSchedule } from "./stored.ts";
import { firstTurnAfter, turnAt } from "./timetable.ts";
import { assertCanOpen } from "./usable-plan.ts";

function turnAfterEdit({ settings, timeZone, turn }: Schedule, edited: Settings): number | null {
  if (turn === null) return null;
  // A turn that is due, but whose job has not run yet, must not be lost.
  const justBeforeDue = turnAt(settings, timeZone, turn).opensAt.getTime() - 1;
  return firstTurnAfter(edited, timeZone, new Date(Math.min(now().getTime(), justBeforeDue))).index;
}

/** Rounds that have opened stay as they are, and a paused schedule stays paused. */
export async function updateSchedule(
  actor: Actor,
  groupId: string,
  scheduleId: string,
  input: SettingsInput,
): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const before = await requireSchedule(transaction, organiser.groupId, scheduleId);
    const settings = parseInput(
      input.title === before.settings.title ? settingsSchema : newSettingsSchema,
      input,
    );
    assertCanOpen(settings, await loadBareRoster(transaction, organiser.groupId));
    const schedule = { ...before, settings, turn: turnAfterEdit(before, settings), problem: null };
    await writeSchedule(transaction, schedule);
    await logSchedule(transaction, schedule, "schedule-changed", organiser.name);
  });
}
