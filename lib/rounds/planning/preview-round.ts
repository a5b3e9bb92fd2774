import { z } from "zod";
import type { Actor } from "../../accounts/actor.ts";
import { mechanismNamed, MECHANISMS, type Rule } from "../../allocation/mechanisms/list.ts";
import { areUnequal } from "../../allocation/mechanisms/parts/share-quotas.ts";
import { planRule } from "../../allocation/rule.ts";
import { parseInput } from "../../common/input.ts";
import { LIMITS } from "../../common/limits.ts";
import { requireOrganiser } from "../../groups/access.ts";
import { database } from "../../platform/database.ts";
import { lineUp, type LineUp, lineUpProblem, type Roster, rulePlanOf } from "./line-up.ts";
import { loadRoster } from "./load-roster.ts";
import { type Plan, type PlanInput, planSchema } from "./plan.ts";

/** A form that is half filled in may have no name yet, and too few or too many of anything. */
const unfinishedPlanSchema = planSchema.extend({
  title: z.string().transform((title: string): string => title.slice(0, 2 * LIMITS.nameLength)),
  choreIds: z.array(z.uuid()).max(LIMITS.choresPerGroup),
  memberIds: z.array(z.uuid()).max(LIMITS.membersPerGroup),
});

/** What opening a plan would do, as the group stands. */
export interface RoundPreview extends Pick<LineUp, "members" | "pinned" | "periods"> {
  choreCount: number;
  /** The names of those who are left out. See `LineUp`. */
  away: string[];
  awayIfLonger: string[];
  problem: string | null;
  /** Whether or not the plan sets them aside. */
  sharesDiffer: boolean;
  /** Of every mechanism that could draw it. */
  rules: Rule[];
}

/** A schedule's choices are for every round to come, so they are shown and checked for one with nobody away. */
export function withNobodyAway(roster: Roster): Roster {
  return { ...roster, members: roster.members.map((member) => ({ ...member, absences: [] })) };
}

/**
 * Whether unequal shares are set aside in repeating rounds: by her choice, or because her mechanism cannot follow
 * them. Shares can change after a schedule is saved, and its rounds should then neither stop nor switch mechanism.
 */
export function setsSharesAside(
  { equalShares, mechanism }: Pick<Plan, "equalShares" | "mechanism">,
  chosen: readonly { share: number }[],
): boolean {
  if (!equalShares && mechanismNamed(mechanism).followsShares) return false;
  return areUnequal(chosen.map(({ share }) => share));
}

function rulesFor(plan: Plan, lined: LineUp, roster: Roster): Rule[] {
  // A rota that is too long can be unticked only while the mechanisms show.
  if (lineUpProblem({ ...lined, periods: [] })) return [];
  const facts = rulePlanOf(plan, lined, roster);
  return MECHANISMS.filter(({ followsShares }) => followsShares || !facts.shares).map(({ name }) =>
    planRule({ ...facts, mechanism: name }),
  );
}

/** `repeats` says that the plan is a schedule's. */
export async function previewRound(
  actor: Actor,
  id: string,
  input: PlanInput,
  repeats: boolean = false,
): Promise<RoundPreview> {
  const { groupId } = await requireOrganiser(actor, id);
  const plan = parseInput(unfinishedPlanSchema, input);
  const stored = await loadRoster(database(), groupId);
  const roster = repeats ? withNobodyAway(stored) : stored;
  const chosenIds = new Set(plan.memberIds);
  const chosen = roster.members.filter((member) => chosenIds.has(member.id));
  if (repeats && setsSharesAside(plan, chosen)) plan.equalShares = true;

  const lined = lineUp(plan, roster);
  const { members, chores, pinned, periods, away, awayIfLonger } = lined;
  return {
    members,
    pinned,
    periods,
    choreCount: chores.length,
    away: away.filter((member) => !awayIfLonger.includes(member)).map(({ name }) => name),
    awayIfLonger: awayIfLonger.map(({ name }) => name),
    problem: lineUpProblem(lined),
    sharesDiffer: areUnequal(chosen.filter((member) => !away.includes(member)).map(({ share }) => share)),
    rules: rulesFor(plan, lined, roster),
  };
}
