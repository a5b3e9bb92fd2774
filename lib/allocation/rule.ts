import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { describeValue } from "./describe.ts";
import { evenQuotas, fairestQuotas, totalOf } from "./quotas.ts";
import { defaultDecline } from "./random-decline.ts";
import { areUnequal, quotasForShares } from "./share-quotas.ts";
import type { MechanismName, Rule } from "./types.ts";

export const MECHANISM_NAMES = [
  "consecutive-pick",
  "random-decline",
  "rotating-pick",
  "sesqui-round-robin",
  "round-robin",
] as const satisfies MechanismName[];

const choreCountSchema = z.int().min(0).max(LIMITS.choresPerRound);

/** A rule's shape. `checkRule` says whether it fits a round. */
export const ruleSchema = z.discriminatedUnion("name", [
  z.strictObject({
    name: z.literal("consecutive-pick"),
    version: z.literal(1),
    quotas: z.array(choreCountSchema).min(1).max(LIMITS.membersPerRound),
    byMember: z.literal(true).optional(),
  }),
  z.strictObject({ name: z.literal("random-decline"), version: z.literal(1), decline: choreCountSchema }),
  z.strictObject({ name: z.literal("rotating-pick"), version: z.literal(1), rota: z.boolean() }),
  z.strictObject({ name: z.literal("sesqui-round-robin"), version: z.literal(1) }),
  z.strictObject({ name: z.literal("round-robin"), version: z.literal(1) }),
]) satisfies z.ZodType<Rule>;

export type QuotaChoice = "fairest" | "even" | readonly number[];

/** Each mechanism reads its own option only, so a form can hold them all and switch between mechanisms. */
export interface RulePlan {
  mechanism: MechanismName;
  memberCount: number;
  choreCount: number;
  quotas?: QuotaChoice;
  decline?: number;
  rota?: boolean;
  /** One for each member. Unless they are all equal, they set ConsecutivePick's quotas. */
  shares?: readonly number[];
  /** See `quotasForShares`. */
  owed?: readonly number[];
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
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

function badQuotas(message: string): EvenhandError {
  return new EvenhandError("invalid-quotas", message, "quotas");
}

function checkQuotas(quotas: readonly number[], memberCount: number, choreCount: number): void {
  if (quotas.length !== memberCount) {
    throw badQuotas(
      `The quotas must hold one number a member: expected ${memberCount}, got ${quotas.length}.`,
    );
  }
  const turn = quotas.findIndex((quota) => !isCount(quota));
  if (turn !== -1) {
    throw badQuotas(
      `The quotas must be whole numbers from 0 up, but turn ${turn + 1} has ${describeValue(quotas[turn])}.`,
    );
  }
  if (totalOf(quotas) !== choreCount) {
    throw badQuotas(
      `The quotas must add up to the number of chores: expected ${choreCount}, got ${totalOf(quotas)}.`,
    );
  }
}

function checkDecline(decline: number, choreCount: number): void {
  if (!isCount(decline) || decline > choreCount) {
    const message = `The number of chores to decline must be a whole number from 0 to ${choreCount}, not ${describeValue(decline)}.`;
    throw new EvenhandError("invalid-decline", message, "decline");
  }
}

function checkRota(rota: boolean): void {
  if (typeof rota !== "boolean") {
    const message = `The option "rota" must be true or false, not ${describeValue(rota)}.`;
    throw new EvenhandError("invalid-rota", message, "rota");
  }
}

export function unknownMechanism(name: unknown): EvenhandError {
  const message = `There is no mechanism called ${describeValue(name)}. Choose one of: ${MECHANISM_NAMES.join(", ")}.`;
  return new EvenhandError("unknown-mechanism", message, "mechanism");
}

/** Throws unless the rule can be drawn for a round of this size. */
export function checkRule(rule: Rule, memberCount: number, choreCount: number): void {
  checkSize(memberCount, choreCount);
  const { name, version } = rule;
  if (version !== 1) {
    const message = `This release of Evenhand does not know version ${describeValue(version)} of ${describeValue(name)}.`;
    throw new EvenhandError("unknown-mechanism", message, "mechanism");
  }
  switch (name) {
    case "consecutive-pick":
      return checkQuotas(rule.quotas, memberCount, choreCount);
    case "random-decline":
      return checkDecline(rule.decline, choreCount);
    case "rotating-pick":
      return checkRota(rule.rota);
    case "sesqui-round-robin":
    case "round-robin":
      return;
    default:
      throw unknownMechanism(name satisfies never);
  }
}

function planQuotas(choice: QuotaChoice, memberCount: number, choreCount: number): number[] {
  if (choice === "fairest") return fairestQuotas(memberCount, choreCount);
  if (choice === "even") return evenQuotas(memberCount, choreCount);
  if (!Array.isArray(choice)) {
    throw badQuotas(
      `The quotas must be "fairest", "even" or a list of numbers, not ${describeValue(choice)}.`,
    );
  }
  checkQuotas(choice, memberCount, choreCount);
  return [...choice];
}

function planShares({ mechanism, choreCount, quotas, owed }: RulePlan, shares: readonly number[]): Rule {
  if (mechanism !== "consecutive-pick") {
    const message = `Unequal shares work with consecutive-pick only, but the mechanism is ${mechanism}.`;
    throw new EvenhandError("invalid-shares", message, "mechanism");
  }
  if ((quotas ?? "fairest") !== "fairest") {
    throw badQuotas("Unequal shares set the quotas, so no others can be given.");
  }
  return {
    name: mechanism,
    version: 1,
    quotas: quotasForShares(shares, choreCount, owed),
    byMember: true,
  };
}

/** Settles, from the size of the round and the shares alone, everything that must not depend on rankings. */
export function planRule(plan: RulePlan): Rule {
  const { mechanism, memberCount, choreCount, quotas, shares } = plan;
  checkSize(memberCount, choreCount);
  if (shares && areUnequal(shares)) return planShares(plan, shares);
  switch (mechanism) {
    case "consecutive-pick":
      return {
        name: mechanism,
        version: 1,
        quotas: planQuotas(quotas ?? "fairest", memberCount, choreCount),
      };
    case "random-decline": {
      const decline = plan.decline ?? defaultDecline(memberCount, choreCount);
      checkDecline(decline, choreCount);
      return { name: mechanism, version: 1, decline };
    }
    case "rotating-pick": {
      const rota = plan.rota ?? false;
      checkRota(rota);
      return { name: mechanism, version: 1, rota };
    }
    case "sesqui-round-robin":
    case "round-robin":
      return { name: mechanism, version: 1 };
    default:
      throw unknownMechanism(mechanism satisfies never);
  }
}
