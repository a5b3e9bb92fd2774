import { Temporal } from "@js-temporal/polyfill";
import { addDays, addPeriods, DAY_MS, dayAt, HOUR_MS, MINUTE_MS } from "../common/days.ts";
import type { Timetable } from "./settings.ts";

const LONGEST_CYCLE_DAYS = { week: 7, fortnight: 14, month: 31 };
/** The last day that every month has. */
const LAST_COMMON_DAY = 28;

/** One beat of a timetable. The first has index 0. */
export interface Turn {
  index: number;
  opensAt: Date;
  closesAt: Date;
  /** The first day that its chores are for. */
  startsOn: string;
}

/** A time that the clocks skip comes as much later as they jumped. Of a repeated one, the first counts. */
function instantOf(day: string, time: string, timeZone: string): number {
  return Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(timeZone, {
    disambiguation: "compatible",
  }).epochMilliseconds;
}

function opening({ opensOn, opensAt, every }: Timetable, timeZone: string, index: number): number {
  return instantOf(addPeriods(opensOn, every, index), opensAt, timeZone);
}

/**
 * Monthly chores start on one day of every month, or else the months' periods would overlap and leave gaps.
 * Where ranking can run past the 28th, that is the earliest day that comes late enough even after February.
 */
function firstChoreDay(
  { every, opensOn, closesAfterDays, startsAfterDays }: Timetable,
  index: number,
): string {
  const wait = closesAfterDays + startsAfterDays;
  const dayOfMonth = Number(opensOn.slice(8));
  if (every !== "month" || dayOfMonth + wait <= LAST_COMMON_DAY) {
    return addDays(addPeriods(opensOn, every, index), wait);
  }
  const nextMonth = addPeriods(`${opensOn.slice(0, 8)}01`, "month", index + 1);
  return addDays(nextMonth, Math.max(0, Math.min(dayOfMonth, LAST_COMMON_DAY) + wait - LAST_COMMON_DAY - 1));
}

export function turnAt(timetable: Timetable, timeZone: string, index: number): Turn {
  const opens = opening(timetable, timeZone, index);
  const closingDay = addDays(
    addPeriods(timetable.opensOn, timetable.every, index),
    timetable.closesAfterDays,
  );
  // A jump of the clocks can push a close up against either opening.
  const closes = Math.min(
    Math.max(instantOf(closingDay, timetable.closesAt, timeZone), opens + HOUR_MS),
    opening(timetable, timeZone, index + 1) - MINUTE_MS,
  );
  return {
    index,
    opensAt: new Date(opens),
    closesAt: new Date(closes),
    startsOn: firstChoreDay(timetable, index),
  };
}

export function firstTurnAfter(timetable: Timetable, timeZone: string, at: Date): Turn {
  const days = (Date.parse(dayAt(at, timeZone)) - Date.parse(timetable.opensOn)) / DAY_MS;
  let index = Math.max(0, Math.floor(days / LONGEST_CYCLE_DAYS[timetable.every]) - 1);
  while (opening(timetable, timeZone, index) <= at.getTime()) index++;
  return turnAt(timetable, timeZone, index);
}

/**
 * When a turn's round closes if it opens at `at`. The usual time holds while half of the time to rank is
 * left, or a day. Otherwise people get a day from now, or the usual span if that is shorter.
 */
export function deadlineFor({ opensAt, closesAt }: Turn, at: Date): Date {
  const usual = closesAt.getTime() - opensAt.getTime();
  const left = closesAt.getTime() - at.getTime();
  if (left >= Math.min(usual / 2, DAY_MS)) return closesAt;
  return new Date(Math.ceil((at.getTime() + Math.min(usual, DAY_MS)) / MINUTE_MS) * MINUTE_MS);
}

/** Under half a week. Without it, moving a schedule a day earlier would leave six days with no chores. */
const MOST_SHARED_DAYS = 3;

/** Whether a turn's days already have their round: a rota that is still running, or one from before an edit. */
export function isCovered({ startsOn }: Turn, coveredUntil: string | undefined): boolean {
  return coveredUntil !== undefined && addDays(startsOn, MOST_SHARED_DAYS) <= coveredUntil;
}

export function firstFreeTurn(
  timetable: Timetable,
  timeZone: string,
  fromIndex: number,
  coveredUntil: string | undefined,
): Turn {
  let turn = turnAt(timetable, timeZone, fromIndex);
  while (isCovered(turn, coveredUntil)) turn = turnAt(timetable, timeZone, turn.index + 1);
  return turn;
}
