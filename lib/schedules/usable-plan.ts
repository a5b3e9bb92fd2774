import { EvenhandError } from "../common/error.ts";
import { mendLine, parseInput } from "../common/input.ts";
import { now } from "../platform/clock.ts";
import { datedTitle } from "../rounds/planning/dated-title.ts";
import type { Roster } from "../rounds/planning/line-up.ts";
import { type Plan, planSchema } from "../rounds/planning/plan.ts";
import { setsSharesAside, withNobodyAway } from "../rounds/planning/preview-round.ts";
import { settleTerms } from "../rounds/planning/write-terms.ts";
import { chosenOf, planOf } from "./selection.ts";
import type { Settings } from "./settings.ts";
import { firstTurnAfter } from "./timetable.ts";

function problemWith(
  { choreIds, memberIds, disclosure, auditorIds = [] }: Plan,
  roster: Roster,
): string | null {
  if (choreIds.length === 0) return "There are no chores to split.";
  if (memberIds.length === 0) return "There are no members to split the chores among.";
  if (disclosure !== "auditors") return null;
  const present = new Set(roster.members.map(({ id }) => id));
  return auditorIds.every((id) => present.has(id))
    ? null
    : "An auditor whom the schedule names is no longer an auditor of this group.";
}

/** The plan for the group as it stands, or a refusal that reads well both in the form and in the log. */
function usablePlan(settings: Settings, roster: Roster): Plan {
  const plan = planOf(settings, roster);
  const problem = problemWith(plan, roster);
  if (problem) throw new EvenhandError("invalid-input", problem);
  const aside = setsSharesAside(plan, chosenOf(settings, roster.members));
  return parseInput(planSchema, aside ? { ...plan, equalShares: true } : plan);
}

/** The plan that one turn opens on. */
export function turnPlan(settings: Settings, roster: Roster, startsOn: string, deadline: Date): Plan {
  const title = datedTitle(mendLine(settings.title, "Chores"), startsOn);
  return { ...usablePlan(settings, roster), title, startsOn, deadline: deadline.toISOString() };
}

/** Refuses settings on which a round would not open even with everybody at home. */
export function assertCanOpen(settings: Settings, roster: Roster): void {
  const { opensAt, closesAt, startsOn } = firstTurnAfter(settings, roster.timeZone, now());
  settleTerms(turnPlan(settings, roster, startsOn, closesAt), withNobodyAway(roster), opensAt);
}
