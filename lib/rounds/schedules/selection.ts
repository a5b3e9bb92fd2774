// Between a plan, which lists who and what is in, and a schedule, which lists who and what is out.
// Pure, because the schedule form goes both ways too.

import { areUnequal } from "../../allocation/share-quotas.ts";
import type { Roster, RosterMember } from "../line-up.ts";
import type { Plan } from "../plan.ts";
import type { Settings } from "./settings.ts";

type Selection = Pick<Settings, "leftOutChoreIds" | "leftOutMemberIds" | "workingAuditorIds" | "method">;

function idsOf(listed: readonly { id: string }[]): string[] {
  return listed.map(({ id }) => id);
}

type Candidate = Pick<RosterMember, "id" | "role" | "share">;

function chosenOf(settings: Settings, members: readonly Candidate[]): Candidate[] {
  const [leftOut, working] = [new Set(settings.leftOutMemberIds), new Set(settings.workingAuditorIds)];
  return members.filter(({ id, role }) => (role === "auditor" ? working.has(id) : !leftOut.has(id)));
}

/**
 * Whether unequal shares are set aside: by her choice, or because her mechanism cannot follow them. Shares can
 * change after a schedule is saved, and its rounds should then neither stop nor switch to another mechanism.
 */
export function setsSharesAside(settings: Settings, members: readonly Candidate[]): boolean {
  const { equalShares, mechanism } = settings.method;
  if (!equalShares && mechanism === "consecutive-pick") return false;
  return areUnequal(chosenOf(settings, members).map(({ share }) => share));
}

export function planOf(settings: Settings, { chores, members }: Roster): Plan {
  const leftOut = new Set(settings.leftOutChoreIds);
  return {
    title: settings.title,
    choreIds: idsOf(chores.filter(({ id }) => !leftOut.has(id))),
    memberIds: idsOf(chosenOf(settings, members)),
    lasts: settings.every,
    ...settings.method,
    ...(setsSharesAside(settings, members) && { equalShares: true }),
  };
}

/** The choices are for every round to come, so they are shown and checked for one with nobody away. */
export function withNobodyAway(roster: Roster): Roster {
  return { ...roster, members: roster.members.map((member) => ({ ...member, absences: [] })) };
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
