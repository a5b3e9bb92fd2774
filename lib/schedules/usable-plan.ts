import type { Chore } from "../common/chore-fields.ts";
import { periodsFrom } from "../common/days.ts";
import { EvenhandError } from "../common/error.ts";
import { mendLine, parseInput } from "../common/input.ts";
import { now } from "../platform/clock.ts";
import { datedTitle } from "../rounds/planning/dated-title.ts";
import { firstWithAnyDue } from "../rounds/planning/due.ts";
import { lineUp, type Roster } from "../rounds/planning/line-up.ts";
import { type Plan, planSchema } from "../rounds/planning/plan.ts";
import {
  PERIODS_SEARCHED,
  setsSharesAside,
  whenFirstDue,
  withNobodyAway,
} from "../rounds/planning/preview-round.ts";
import { settleTerms } from "../rounds/planning/write-terms.ts";
import { choresOf, chosenOf, planOf } from "./selection.ts";
import type { Settings } from "./settings.ts";
import { firstFreeTurn, firstTurnAfter, type Turn, turnAt } from "./timetable.ts";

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

/** Its chores all fall due on other days, which is no fault. Having no chores at all is one. */
export function isQuiet(settings: Settings, chores: readonly Chore[], startsOn: string): boolean {
  const own = choresOf(settings, chores);
  return own.length > 0 && firstWithAnyDue(own, periodsFrom(startsOn, settings.every, 1)) < 0;
}

/** From that index on, the first turn whose days have no round yet and something due. Null if none is near. */
export function nextBusyTurn(
  settings: Settings,
  { chores, timeZone }: Pick<Roster, "chores" | "timeZone">,
  index: number,
  coveredUntil: string | undefined,
): Turn | null {
  let turn = firstFreeTurn(settings, timeZone, index, coveredUntil);
  for (let tried = 0; tried < PERIODS_SEARCHED; tried++) {
    if (!isQuiet(settings, chores, turn.startsOn)) return turn;
    turn = turnAt(settings, timeZone, turn.index + 1);
  }
  return null;
}

/** The plan that one turn opens on. A single round stands in for a rota whose periods would differ. */
export function turnPlan(settings: Settings, roster: Roster, startsOn: string, deadline: Date): Plan {
  const title = datedTitle(mendLine(settings.title, "Chores"), startsOn);
  const plan = { ...usablePlan(settings, roster), title, startsOn, deadline: deadline.toISOString() };
  return plan.rota && lineUp(plan, roster).rotaObstacle ? { ...plan, rota: false } : plan;
}

/** Refuses settings on which a round would not open even with everybody at home and something due. */
export function assertCanOpen(settings: Settings, roster: Roster): void {
  const { opensAt, closesAt, startsOn } = firstTurnAfter(settings, roster.timeZone, now());
  const atHome = withNobodyAway(roster);
  const due = whenFirstDue({ ...usablePlan(settings, roster), startsOn }, roster);
  if (due?.startsOn) settleTerms(turnPlan(settings, atHome, due.startsOn, closesAt), atHome, opensAt);
}
