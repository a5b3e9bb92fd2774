// Who is there on which days, and whom absences leave out of a round.

import { addDays, daysIn, type Period, spanOf, weekdayOf } from "../../common/days.ts";

export interface Traveller {
  absences: readonly Period[];
  /** Those on which she is never there. */
  awayWeekdays: readonly string[];
}

export function isThere({ absences, awayWeekdays }: Traveller, day: string): boolean {
  if (absences.some(({ from, to }) => from <= day && day <= to)) return false;
  return awayWeekdays.length === 0 || !awayWeekdays.includes(weekdayOf(day));
}

/** On how many days of the period each of them is there. */
export function daysThere(members: readonly Traveller[], period: Period): number[] {
  const days = Array.from({ length: daysIn(period) }, (_, index) => addDays(period.from, index));
  return members.map((member) => days.filter((day) => isThere(member, day)).length);
}

/** By her dates alone. A day that she marked twice counts once. */
export function daysAway({ absences }: Traveller, span: Period): number {
  const overlapping = absences.filter(({ from, to }) => from <= span.to && span.from <= to);
  let [days, reached] = [0, ""];
  for (const absence of overlapping.sort((a, b) => (a.from < b.from ? -1 : 1))) {
    const from = absence.from < span.from ? span.from : absence.from;
    const to = absence.to > span.to ? span.to : absence.to;
    if (to <= reached) continue;
    days += from > reached ? daysIn({ from, to }) : daysIn({ from: reached, to }) - 1;
    reached = to;
  }
  return days;
}

/** For at least half of the days, so that a weekend off does not skip a week's chores. */
export function isAway(member: Traveller, span: Period): boolean {
  const days = daysAway(member, span);
  return days > 0 && 2 * days >= daysIn(span);
}

/**
 * Who stays in a round of at most these periods. A rota has a period for each member, so leaving somebody out
 * shortens it, which changes who is away. It gets the greatest length that enough members are at home for.
 * If more are at home than it has periods, those go who would be away longest in a rota of one period more.
 * Each of them is away for half of that one, or it would have been chosen.
 */
export function whoStays<Member extends Traveller>(
  chosen: readonly Member[],
  periods: readonly Period[],
): Member[] {
  for (let count = periods.length; count > 0; count--) {
    const span = spanOf(periods.slice(0, count));
    const home = chosen.filter((member) => !isAway(member, span));
    if (home.length < count) continue;
    if (count === periods.length) return home;
    const longer = spanOf(periods.slice(0, count + 1));
    const kept = new Set([...home].sort((a, b) => daysAway(a, longer) - daysAway(b, longer)).slice(0, count));
    return home.filter((member) => kept.has(member));
  }
  return [];
}
