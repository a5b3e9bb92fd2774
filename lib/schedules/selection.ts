// Between a plan, which lists who and what is in, and a schedule, which lists who and what is out.
// Pure, because the schedule form goes both ways too.

import { datedTitle } from "../rounds/planning/dated-title.ts";
import type { Roster, RosterMember } from "../rounds/planning/line-up.ts";
import type { Plan } from "../rounds/planning/plan.ts";
import type { Settings } from "./settings.ts";

export const CADENCES = ["week", "fortnight", "month"] as const;
export type Cadence = (typeof CADENCES)[number];

/** A day less than the shortest cycle, so that ranking closes before the next round opens. */
export const MOST_DAYS_TO_RANK: Record<Cadence, number> = { week: 6, fortnight: 13, month: 27 };

type Selection = Pick<Settings, "leftOutChoreIds" | "leftOutMemberIds" | "workingAuditorIds" | "method">;

function idsOf(listed: readonly { id: string }[]): string[] {
  return listed.map(({ id }) => id);
}

type Candidate = Pick<RosterMember, "id" | "role" | "share">;

export function chosenOf(settings: Settings, members: readonly Candidate[]): Candidate[] {
  const [leftOut, working] = [new Set(settings.leftOutMemberIds), new Set(settings.workingAuditorIds)];
  return members.filter(({ id, role }) => (role === "auditor" ? working.has(id) : !leftOut.has(id)));
}

export function choresOf<Listed extends { id: string }>(
  settings: Settings,
  chores: readonly Listed[],
): Listed[] {
  const leftOut = new Set(settings.leftOutChoreIds);
  return chores.filter(({ id }) => !leftOut.has(id));
}

export function planOf(settings: Settings, { chores, members }: Roster): Plan {
  return {
    title: settings.title,
    choreIds: idsOf(choresOf(settings, chores)),
    memberIds: idsOf(chosenOf(settings, members)),
    lasts: settings.every,
    ...settings.method,
  };
}

export function selectionOf(plan: Plan, { chores, members }: Roster): Selection {
  const { mechanism, quotas, equalShares, rota, beacon, disclosure, auditorIds } = plan;
  const chosen = new Set([...plan.choreIds, ...plan.memberIds]);
  return {
    leftOutChoreIds: idsOf(chores.filter(({ id }) => !chosen.has(id))),
    leftOutMemberIds: idsOf(members.filter(({ id }) => !chosen.has(id))),
    workingAuditorIds: idsOf(members.filter(({ id, role }) => role === "auditor" && chosen.has(id))),
    method: { mechanism, quotas, equalShares, rota, beacon, disclosure, auditorIds },
  };
}

/** The plan that the form previews. A round's name tells which schedule's spare chores it shares. */
export function formPlanOf(settings: Settings, roster: Roster): Plan {
  const { today } = roster;
  return { ...planOf(settings, roster), title: datedTitle(settings.title, today), startsOn: today };
}
