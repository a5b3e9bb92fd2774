import { describeValue } from "../common/describe.ts";
import { EvenhandError } from "../common/error.ts";
import { LIMITS } from "../common/limits.ts";
import type { Names } from "./faults.ts";
import { type MechanismName, mechanismNamed, namesOfThose, type Rule } from "./mechanisms/list.ts";
import { type Facts, isCount, type Mechanism, type SettledChore } from "./mechanisms/mechanism.ts";
import { areUnequal } from "./mechanisms/parts/share-quotas.ts";
import type { Draw, DrawInput, Guarantee } from "./types.ts";

// Planning, checking and drawing a rule, whichever mechanism it is for.

export { fillMinutes } from "./mechanisms/fitted/fitted-rule.ts";

export interface RulePlan extends Facts {
  mechanism: MechanismName;
}

export interface BundleSizes {
  least: number;
  most: number;
}

function checkCount(field: "members" | "chores", count: number, limit: number): void {
  if (!isCount(count)) {
    const message = `The number of ${field} must be a whole number, not ${describeValue(count)}.`;
    throw new EvenhandError("invalid-input", message, field);
  }
  if (count > limit) {
    const message = `A round takes at most ${limit.toLocaleString("en")} ${field}, not ${count.toLocaleString("en")}.`;
    throw new EvenhandError("too-large", message, field);
  }
}

export function checkSize(memberCount: number, choreCount: number): void {
  checkCount("members", memberCount, LIMITS.membersPerRound);
  checkCount("chores", choreCount, LIMITS.choresPerRound);
  if (memberCount === 0) {
    throw new EvenhandError("invalid-input", "A round needs at least one member.", "members");
  }
}

/** Settles, from public facts alone, everything that must not depend on rankings. Equal shares count as none. */
export function planRule({ mechanism: name, shares, ...facts }: RulePlan): Rule {
  checkSize(facts.memberCount, facts.choreCount);
  const mechanism = mechanismNamed(name);
  const unequal = shares && areUnequal(shares) ? shares : undefined;
  if (unequal && !mechanism.followsShares) {
    const message = `Unequal shares work with ${namesOfThose((other) => !!other.followsShares)} only, but the mechanism is ${name}.`;
    throw new EvenhandError("invalid-shares", message, "mechanism");
  }
  const rule = mechanism.plan({ ...facts, shares: unequal });
  mechanism.check?.(rule, facts);
  return rule;
}

/** Gives the rule's mechanism, or throws unless the rule can be drawn for a round of this size. */
export function checkRule(rule: Rule, memberCount: number, choreCount: number): Mechanism<Rule> {
  checkSize(memberCount, choreCount);
  const { name, version } = rule;
  const mechanism = mechanismNamed(name);
  if (!Number.isInteger(version) || version < 1 || version > mechanism.version) {
    const message = `This release of Evenhand does not know version ${describeValue(version)} of ${describeValue(name)}.`;
    throw new EvenhandError("unknown-mechanism", message, "mechanism");
  }
  mechanism.check?.(rule, { memberCount, choreCount });
  return mechanism;
}

export function draw(rule: Rule, input: DrawInput): Draw {
  return checkRule(rule, input.rankings.length, input.choreCount).draw(rule, input);
}

/** What a rule promises each member whose ranking describes her costs, whatever the others' rankings and the seed. */
export function guaranteeOf(rule: Rule, memberCount: number, choreCount: number): Guarantee {
  return checkRule(rule, memberCount, choreCount).guarantee(rule, { memberCount, choreCount });
}

/** The fewest and the most chores that anybody gets in one split. Null when chance decides. */
export function bundleSizes(rule: Rule, memberCount: number, choreCount: number): BundleSizes | null {
  const anyOrder = Array.from({ length: memberCount }, (_, member) => member);
  const mechanism = checkRule(rule, memberCount, choreCount);
  const sizes = mechanism.sizesInTurn?.(rule, { memberCount, choreCount }, anyOrder).flat();
  return sizes ? { least: Math.min(...sizes), most: Math.max(...sizes) } : null;
}

/** Null unless the mechanism follows chores. */
export function choreFactsOf(rule: Rule): SettledChore[] | null {
  return mechanismNamed(rule.name).choreFacts?.(rule) ?? null;
}

/** Null if they are equal, or if the rule does not hold them. */
export function sharesOf(rule: Rule): readonly number[] | null {
  return mechanismNamed(rule.name).shares?.(rule) ?? null;
}

/** Each member's target in minutes, for a rule that has passed `checkRule`. Null if the mechanism sets none. */
export function targetsOf(rule: Rule, order: readonly number[]): number[] | null {
  return mechanismNamed(rule.name).targets?.(rule, order) ?? null;
}

export function isRota(rule: Rule): boolean {
  return mechanismNamed(rule.name).isRota?.(rule) ?? false;
}

/** How many splits a round hands out. */
export function splitCount({ mechanism, members }: Names & { mechanism: Rule }): number {
  return isRota(mechanism) ? members.length : 1;
}
