import { EvenhandError } from "../../error.ts";
import { parseInput } from "../../input.ts";
import type { Roster } from "../line-up.ts";
import { type Plan, planSchema } from "../plan.ts";
import { planOf } from "./selection.ts";
import type { Settings } from "./settings.ts";

function problemWith(
  { choreIds, memberIds, disclosure, auditorIds = [] }: Plan,
  roster: Roster,
): string | null {
  if (choreIds.length === 0) return "There are no chores to split.";
  if (memberIds.length === 0) return "There are no members to split the chores among.";
  if (disclosure !== "auditors") return null;
  if (auditorIds.length === 0) return "Choose at least one auditor.";
  const auditors = new Set(roster.members.filter(({ role }) => role === "auditor").map(({ id }) => id));
  return auditorIds.every((id) => auditors.has(id))
    ? null
    : "An auditor whom the schedule names is no longer an auditor of this group.";
}

/** The plan for the group as it stands, or a refusal that reads well both in the form and in the log. */
export function usablePlan(settings: Settings, roster: Roster): Plan {
  const plan = planOf(settings, roster);
  const problem = problemWith(plan, roster);
  if (problem) throw new EvenhandError("invalid-input", problem);
  return parseInput(planSchema, plan);
}
