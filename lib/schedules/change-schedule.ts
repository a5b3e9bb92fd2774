import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../common/error.ts";
import { parseInput } from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";
import { changeGroup } from "../groups/access.ts";
import { now } from "../platform/clock.ts";
import { loadBareRoster } from "../rounds/planning/load-roster.ts";
import { newSettingsSchema, type Settings, type SettingsInput, settingsSchema } from "./settings.ts";
import { logSchedule, requireSchedule, type Schedule, writeSchedule } from "./stored.ts";
import { firstTurnAfter, turnAt } from "./timetable.ts";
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

/** A round that is already open still closes and publishes. */
export async function pauseSchedule(actor: Actor, groupId: string, scheduleId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const schedule = await requireSchedule(transaction, organiser.groupId, scheduleId);
    if (schedule.turn === null) return;
    await writeSchedule(transaction, { ...schedule, turn: null, problem: null });
    await logSchedule(transaction, schedule, "schedule-paused", organiser.name);
  });
}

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

/** The rounds that it opened stay. */
export async function deleteSchedule(actor: Actor, groupId: string, scheduleId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const schedule = await requireSchedule(transaction, organiser.groupId, scheduleId);
    await transaction.schedule.delete({ where: { id: schedule.id } });
    await logSchedule(transaction, schedule, "schedule-deleted", organiser.name);
  });
}
