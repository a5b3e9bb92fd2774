import type { Actor } from "../accounts/actor.ts";
import { DEFAULT_MECHANISM } from "../allocation/mechanisms/list.ts";
import { addDays, dayAt } from "../common/days.ts";
import { requireOrganiser } from "../groups/access.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Roster } from "../rounds/planning/line-up.ts";
import { loadRoster } from "../rounds/planning/load-roster.ts";
import type { Settings } from "./settings.ts";
import { requireSchedule } from "./stored.ts";
import { firstTurnAfter } from "./timetable.ts";

const FRIDAY = 5;

export interface ScheduleProposal {
  settings: Settings;
  roster: Roster;
  paused: boolean;
}

/** Rank over the weekend, for the week from Monday. */
function weekendRanking({ today, timeZone }: Roster): Settings {
  const settings: Settings = {
    title: "Chores",
    every: "week",
    opensOn: addDays(today, FRIDAY - new Date(today).getUTCDay()),
    opensAt: "18:00",
    closesAfterDays: 2,
    closesAt: "18:00",
    startsAfterDays: 1,
    leftOutChoreIds: [],
    leftOutMemberIds: [],
    workingAuditorIds: [],
    method: { mechanism: DEFAULT_MECHANISM },
  };
  return { ...settings, opensOn: dayAt(firstTurnAfter(settings, timeZone, now()).opensAt, timeZone) };
}

/** What the schedule form starts from: the schedule of that id, less auditors who have gone, or the defaults. */
export async function proposeSchedule(
  actor: Actor,
  id: string,
  scheduleId?: string,
): Promise<ScheduleProposal> {
  const { groupId } = await requireOrganiser(actor, id);
  const roster = await loadRoster(database(), groupId);
  if (scheduleId === undefined) return { roster, settings: weekendRanking(roster), paused: false };
  const { settings, turn } = await requireSchedule(database(), groupId, scheduleId);
  const auditorIds = settings.method.auditorIds?.filter((auditorId) =>
    roster.members.some(({ id, role }) => id === auditorId && role === "auditor"),
  );
  return {
    roster,
    settings: { ...settings, method: { ...settings.method, auditorIds } },
    paused: turn === null,
  };
}
