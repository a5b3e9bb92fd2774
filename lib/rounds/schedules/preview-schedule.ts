import type { Actor } from "../../accounts/actor.ts";
import { requireOrganiser } from "../../groups/access.ts";
import { parseInput } from "../../input.ts";
import { now } from "../../platform/clock.ts";
import { database } from "../../platform/database.ts";
import type { Period } from "../days.ts";
import { lineUp } from "../line-up.ts";
import { loadRoster } from "../load-roster.ts";
import { firstFreeTurn } from "./covered.ts";
import { planOf } from "./selection.ts";
import { type SettingsInput, settingsSchema } from "./settings.ts";
import { requireSchedule } from "./stored.ts";
import { firstTurnAfter } from "./timetable.ts";

const ROUNDS_SHOWN = 3;

export interface ComingRound {
  opensAt: Date;
  closesAt: Date;
  /** With a rota, from its first period to its last. */
  days: Period;
}

/** The next rounds that these settings would open, in a new schedule or in the one of that id. */
export async function previewSchedule(
  actor: Actor,
  id: string,
  input: SettingsInput,
  scheduleId?: string,
): Promise<ComingRound[]> {
  const { groupId } = await requireOrganiser(actor, id);
  const settings = parseInput(settingsSchema, input);
  const roster = await loadRoster(database(), groupId);
  const edited = scheduleId === undefined ? null : await requireSchedule(database(), groupId, scheduleId);
  const plan = planOf(settings, roster);

  const coming: ComingRound[] = [];
  let index = firstTurnAfter(settings, roster.timeZone, now()).index;
  while (coming.length < ROUNDS_SHOWN) {
    const coveredUntil = coming.at(-1)?.days.to ?? edited?.lastRound?.until;
    const { opensAt, closesAt, startsOn, ...turn } = firstFreeTurn(
      settings,
      roster.timeZone,
      index,
      coveredUntil,
    );
    const { periods } = lineUp({ ...plan, startsOn }, roster);
    coming.push({ opensAt, closesAt, days: { from: startsOn, to: periods.at(-1)?.to ?? startsOn } });
    index = turn.index + periods.length;
  }
  return coming;
}
