import type { Actor } from "../accounts/actor.ts";
import type { MechanismName } from "../allocation/mechanisms/list.ts";
import { addDays, dayAt } from "../common/days.ts";
import { requireOrganiser } from "../groups/access.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Roster } from "../rounds/planning/line-up.ts";
import { loadRoster } from "../rounds/planning/load-roster.ts";
import { APP_MECHANISM, proposeMethod } from "../rounds/planning/methods.ts";
import { whenFirstDue, withNobodyAway } from "../rounds/planning/preview-round.ts";
import { choresOf, formPlanOf } from "./selection.ts";
import type { Settings } from "./settings.ts";
import { readSchedules, requireSchedule } from "./stored.ts";
import { firstTurnAfter } from "./timetable.ts";

const FRIDAY = 5;

export interface OtherSchedule {
  title: string;
  choreIds: string[];
  takesNewChores: boolean;
}

export interface ScheduleProposal {
  settings: Settings;
  roster: Roster;
  paused: boolean;
  others: OtherSchedule[];
  /** The group's last choice, if it does not suit a new schedule. */
  passedOver?: MechanismName;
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
    method: { mechanism: APP_MECHANISM },
  };
  return { ...settings, opensOn: dayAt(firstTurnAfter(settings, timeZone, now()).opensAt, timeZone) };
}

/** A further schedule starts from the chores that are in no other, if there are any. */
async function proposeNew(
  groupId: string,
  roster: Roster,
  others: OtherSchedule[],
): Promise<ScheduleProposal> {
  const taken = [...new Set(others.flatMap(({ choreIds }) => choreIds))];
  const settings: Settings = {
    ...weekendRanking(roster),
    leftOutChoreIds: taken.length < roster.chores.length ? taken : [],
    takesNewChores: !others.some(({ takesNewChores }) => takesNewChores),
  };
  const plan = formPlanOf(settings, roster);
  const sample = whenFirstDue(plan, roster) ?? plan;
  const { method, passedOver } = await proposeMethod(database(), groupId, sample, withNobodyAway(roster));
  return { roster, settings: { ...settings, method }, paused: false, others, passedOver };
}

/** What the schedule form starts from: the schedule of that id, less auditors who have gone, or the defaults. */
export async function proposeSchedule(
  actor: Actor,
  id: string,
  scheduleId?: string,
): Promise<ScheduleProposal> {
  const { groupId } = await requireOrganiser(actor, id);
  const roster = await loadRoster(database(), groupId);
  const others = (await readSchedules(database(), { groupId }))
    .filter((other) => other.id !== scheduleId?.toLowerCase())
    .map(({ settings }) => ({
      title: settings.title,
      choreIds: choresOf(settings, roster.chores).map((chore) => chore.id),
      takesNewChores: !!settings.takesNewChores,
    }));
  if (scheduleId === undefined) return proposeNew(groupId, roster, others);
  const { settings, turn } = await requireSchedule(database(), groupId, scheduleId);
  const auditorIds = settings.method.auditorIds?.filter((auditorId) =>
    roster.members.some(({ id, role }) => id === auditorId && role === "auditor"),
  );
  return {
    roster,
    settings: { ...settings, method: { ...settings.method, auditorIds } },
    paused: turn === null,
    others,
  };
}
