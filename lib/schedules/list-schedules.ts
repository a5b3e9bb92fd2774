import type { Actor } from "../accounts/actor.ts";
import { requireSeat } from "../groups/access.ts";
import { listChores } from "../groups/chores/list-chores.ts";
import { database } from "../platform/database.ts";
import { setsSharesAside } from "../rounds/planning/preview-round.ts";
import { type Cadence, choresOf, chosenOf } from "./selection.ts";
import { readSchedules, storedTitle } from "./stored.ts";
import { nextBusyTurn } from "./usable-plan.ts";

export interface ScheduleSummary {
  id: string;
  title: string;
  every: Cadence;
  paused: boolean;
  /** Null while paused, and if none of its chores falls due for over a year. */
  nextOpening: Date | null;
  takesNewChores: boolean;
  /** Its members' shares are unequal, and its rounds treat them alike. */
  sharesSetAside: boolean;
  /** The latest turn, if its round could not open. */
  skipped: { at: Date; reason: string } | null;
}

/** A schedule's latest turn, whose round could not open. */
export interface SkippedRound {
  scheduleId: string;
  title: string;
  group: { id: string; name: string; timeZone: string };
  at: Date;
  reason: string;
}

export async function listSchedules(actor: Actor, id: string): Promise<ScheduleSummary[]> {
  const { groupId } = await requireSeat(actor, id);
  const schedules = await readSchedules(database(), { groupId });
  if (schedules.length === 0) return [];
  const members = await database().member.findMany({
    where: { groupId, removedAt: null },
    select: { id: true, role: true, share: true },
  });
  const chores = await listChores(actor, groupId);
  return schedules.map(({ id, settings, timeZone, turn, lastRound, lastAt, problem }) => ({
    id,
    title: settings.title,
    every: settings.every,
    paused: turn === null,
    nextOpening:
      turn === null
        ? null
        : (nextBusyTurn(settings, { chores, timeZone }, turn, lastRound?.until)?.opensAt ?? null),
    takesNewChores: !!settings.takesNewChores,
    sharesSetAside: setsSharesAside(settings.method, chosenOf(settings, members)),
    skipped: problem && lastAt ? { at: lastAt, reason: problem } : null,
  }));
}

/** Those that none of the group's schedules hands out. A group without schedules has none. */
export async function listUnscheduledChores(
  actor: Actor,
  id: string,
): Promise<{ id: string; name: string }[]> {
  const { groupId } = await requireSeat(actor, id);
  const schedules = await readSchedules(database(), { groupId });
  if (schedules.length === 0) return [];
  const chores = await listChores(actor, groupId);
  const scheduled = new Set(schedules.flatMap(({ settings }) => choresOf(settings, chores)));
  return chores.filter((chore) => !scheduled.has(chore)).map(({ id, name }) => ({ id, name }));
}

/** In every group that the caller organises. Each stays until its schedule opens a round, or is saved or paused. */
export async function listSkippedRounds(actor: Actor): Promise<SkippedRound[]> {
  const rows = await database().schedule.findMany({
    where: {
      problem: { not: null },
      group: { members: { some: { accountId: actor.accountId, role: "organiser" } } },
    },
    orderBy: [{ lastAt: "desc" }, { id: "asc" }],
    include: { group: { select: { id: true, name: true, timeZone: true } } },
  });
  return rows.flatMap(({ id, settings, group, lastAt, problem }) =>
    problem && lastAt
      ? { scheduleId: id, title: storedTitle(settings), group, at: lastAt, reason: problem }
      : [],
  );
}
