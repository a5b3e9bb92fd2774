// Between a plan, which lists who and what is in, and a schedule, which lists who and what is out.
// Pure, because the schedule form goes both ways too.

import type { Roster } from "../line-up.ts";
import type { Plan } from "../plan.ts";
import type { Settings } from "./settings.ts";

type Selection = Pick<Settings, "leftOutChoreIds" | "leftOutMemberIds" | "workingAuditorIds" | "method">;

function idsOf(listed: readonly { id: string }[]): string[] {
  return listed.map(({ id }) => id);
}

export function planOf(settings: Settings, { chores, members }: Roster): Plan {
  const leftOut = new Set([...settings.leftOutChoreIds, ...settings.leftOutMemberIds]);
  const working = new Set(settings.workingAuditorIds);
  return {
    title: settings.title,
    choreIds: idsOf(chores.filter(({ id }) => !leftOut.has(id))),
    memberIds: idsOf(
      members.filter(({ id, role }) => (role === "auditor" ? working.has(id) : !leftOut.has(id))),
    ),
    lasts: settings.every,
    ...settings.method,
  };
}

export function selectionOf(plan: Plan, { chores, members }: Roster): Selection {
  const { mechanism, quotas, rota, beacon, disclosure, auditorIds } = plan;
  const chosen = new Set([...plan.choreIds, ...plan.memberIds]);
  return {
    leftOutChoreIds: idsOf(chores.filter(({ id }) => !chosen.has(id))),
    leftOutMemberIds: idsOf(members.filter(({ id }) => !chosen.has(id))),
    workingAuditorIds: idsOf(members.filter(({ id, role }) => role === "auditor" && chosen.has(id))),
    method: { mechanism, quotas, rota, beacon, disclosure, auditorIds },
  };
}
