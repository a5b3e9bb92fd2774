import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../common/error.ts";
import { parseInput } from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";
import { changeGroup } from "../groups/access.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { loadBareRoster } from "../rounds/planning/load-roster.ts";
import { rememberMethod } from "../rounds/planning/methods.ts";
import { newSettingsSchema, type Settings, type SettingsInput, settingsSchema } from "./settings.ts";
import { logSchedule, readSchedules, requireSchedule, type Schedule, writeSchedule } from "./stored.ts";
import { firstTurnAfter, turnAt } from "./timetable.ts";
import { assertCanOpen } from "./usable-plan.ts";

function withNewChores(schedule: Schedule, takesNewChores: boolean): Schedule {
  return { ...schedule, settings: { ...schedule.settings, takesNewChores } };
}

/** If it takes new chores, the schedule that did so until now keeps those that it has. */
async function saveChoices(transaction: Transaction, schedule: Schedule, others: Schedule[]): Promise<void> {
  const { id, settings } = schedule;
  for (const other of others) {
    if (other.id !== id && other.settings.takesNewChores && settings.takesNewChores) {
      await writeSchedule(transaction, withNewChores(other, false));
    }
  }
  await writeSchedule(transaction, schedule);
}

export async function createSchedule(
  actor: Actor,
  id: string,
  input: SettingsInput,
): Promise<{ id: string }> {
  return changeGroup(actor, id, async (transaction, { groupId, name }) => {
    const settings = parseInput(newSettingsSchema, input);
    const others = await readSchedules(transaction, { groupId });
    settings.takesNewChores ??= !others.some((other) => other.settings.takesNewChores);
    if (others.length >= LIMITS.schedulesPerGroup) {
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
    await saveChoices(transaction, schedule, others);
    await rememberMethod(transaction, groupId, settings.method);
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
    settings.takesNewChores ??= before.settings.takesNewChores;
    assertCanOpen(settings, await loadBareRoster(transaction, organiser.groupId));
    const schedule = { ...before, settings, turn: turnAfterEdit(before, settings), problem: null };
    await saveChoices(transaction, schedule, await readSchedules(transaction, { groupId: before.groupId }));
    // Moving its times is no new choice of method.
    if (settings.method.mechanism !== before.settings.method.mechanism) {
      await rememberMethod(transaction, before.groupId, settings.method);
    }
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

/** The rounds that it opened stay. If it took new chores, the oldest of the others now does. */
export async function deleteSchedule(actor: Actor, groupId: string, scheduleId: string): Promise<void> {
  await changeGroup(actor, groupId, async (transaction, organiser) => {
    const schedule = await requireSchedule(transaction, organiser.groupId, scheduleId);
    await transaction.schedule.delete({ where: { id: schedule.id } });
    const [heir] = await readSchedules(transaction, { groupId: schedule.groupId });
    if (heir && schedule.settings.takesNewChores) await writeSchedule(transaction, withNewChores(heir, true));
    await logSchedule(transaction, schedule, "schedule-deleted", organiser.name);
  });
}
