import type { Actor } from "../accounts/actor.ts";
import { type Period, periodsFrom, spanOf } from "../common/days.ts";
import { isEvenhandError } from "../common/error.ts";
import { parseInput } from "../common/input.ts";
import { requireOrganiser } from "../groups/access.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Roster } from "../rounds/planning/line-up.ts";
import { loadBareRoster } from "../rounds/planning/load-roster.ts";
import { settleTerms } from "../rounds/planning/write-terms.ts";
import { type Settings, type SettingsInput, settingsSchema } from "./settings.ts";
import { requireSchedule } from "./stored.ts";
import { firstTurnAfter, type Turn } from "./timetable.ts";
import { nextBusyTurn, turnPlan } from "./usable-plan.ts";

const ROUNDS_SHOWN = 3;

export interface ComingRound {
  opensAt: Date;
  closesAt: Date;
  /** With a rota, from its first period to its last. */
  days: Period;
  /** Why it would be skipped, as the group stands. */
  problem: string | null;
}

function rehearse(settings: Settings, roster: Roster, { opensAt, closesAt, startsOn }: Turn): ComingRound {
  try {
    const { periods } = settleTerms(turnPlan(settings, roster, startsOn, closesAt), roster, opensAt);
    return { opensAt, closesAt, days: spanOf(periods), problem: null };
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    return {
      opensAt,
      closesAt,
      days: spanOf(periodsFrom(startsOn, settings.every, 1)),
      problem: error.message,
    };
  }
}

/** The next rounds that these settings would open, in a new schedule or in the one of that id. There may be none. */
export async function previewSchedule(
  actor: Actor,
  id: string,
  input: SettingsInput,
  scheduleId?: string,
): Promise<ComingRound[]> {
  const { groupId } = await requireOrganiser(actor, id);
  const settings = parseInput(settingsSchema, input);
  const roster = await loadBareRoster(database(), groupId);
  const edited = scheduleId === undefined ? null : await requireSchedule(database(), groupId, scheduleId);

  const coming: ComingRound[] = [];
  let index = firstTurnAfter(settings, roster.timeZone, now()).index;
  while (coming.length < ROUNDS_SHOWN) {
    const coveredUntil = coming.findLast(({ problem }) => !problem)?.days.to ?? edited?.lastRound?.until;
    const turn = nextBusyTurn(settings, roster, index, coveredUntil);
    if (!turn) break;
    coming.push(rehearse(settings, roster, turn));
    index = turn.index + 1;
  }
  return coming;
}
