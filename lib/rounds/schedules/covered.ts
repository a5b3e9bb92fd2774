import { addDays } from "../days.ts";
import type { Timetable } from "./settings.ts";
import { type Turn, turnAt } from "./timetable.ts";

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
