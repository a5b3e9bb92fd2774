import { z } from "zod";
import { describeValue } from "../../common/describe.ts";
import { EvenhandError } from "../../common/error.ts";
import { LIMITS } from "../../common/limits.ts";
import { bundleDifference, type Fault, type Published } from "../faults.ts";
import { preferenceOrder } from "../ranking.ts";
import { memberOrder } from "../stream.ts";
import type { Draw, DrawInput, Size } from "../types.ts";
import {
  bounded,
  choreCountSchema,
  type Facts,
  isCount,
  type Mechanism,
  type OwnView,
  unbounded,
} from "./mechanism.ts";
import { bundlesOf } from "./parts/bundles.ts";
import { evenQuotas, fairestQuotas, ratioOfQuotas, totalOf } from "./parts/quotas.ts";
import { quotasForShares } from "./parts/share-quotas.ts";

export interface ConsecutivePickRule {
  name: "consecutive-pick";
  version: 1;
  /** One for each turn, in picking order; with `byMember`, one for each member, whichever turn she draws. */
  quotas: number[];
  byMember?: true;
}

const NAME = { name: "consecutive-pick", version: 1 } as const;
const NOBODY = -1;

/** In picking order; the paper numbers them from the last picker. */
function quotasInTurn({ quotas, byMember }: ConsecutivePickRule, order: readonly number[]): number[] {
  return byMember ? order.map((member) => quotas[member]!) : quotas;
}

/**
 * Algorithm 2 of Aziz, Li and Wu (2020), strategyproof for any quotas fixed in advance (Lemma 4.3).
 */
function pickInTurn(rule: ConsecutivePickRule, { choreCount, rankings, seed }: DrawInput): Draw {
  const order = memberOrder(seed, rankings.length);
  const quotas = quotasInTurn(rule, order);
  const owners = new Int32Array(choreCount).fill(NOBODY);

  for (const [turn, member] of order.entries()) {
    const preference = preferenceOrder(seed, member, rankings[member]!, choreCount);
    for (let place = 0, toTake = quotas[turn]!; toTake > 0; place++) {
      const chore = preference[place]!;
      if (owners[chore] === NOBODY) {
        owners[chore] = member;
        toTake--;
      }
    }
  }
  return { order, bundles: bundlesOf(owners, order.length), trace: {} };
}

function badQuotas(message: string): EvenhandError {
  return new EvenhandError("invalid-quotas", message, "quotas");
}

function checkQuotas({ quotas }: ConsecutivePickRule, { memberCount, choreCount }: Size): void {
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

function planQuotas({ quotas: choice, memberCount, choreCount, shares, owed }: Facts): ConsecutivePickRule {
  const quotas = choice ?? "fairest";
  if (shares) {
    if (quotas !== "fairest") throw badQuotas("Unequal shares set the quotas, so no others can be given.");
    return { ...NAME, quotas: quotasForShares(shares, choreCount, owed), byMember: true };
  }
  if (quotas === "fairest") return { ...NAME, quotas: fairestQuotas(memberCount, choreCount) };
  if (quotas === "even") return { ...NAME, quotas: evenQuotas(memberCount, choreCount) };
  if (Array.isArray(quotas)) return { ...NAME, quotas: [...quotas] };
  throw badQuotas(`The quotas must be "fairest", "even" or a list of numbers, not ${describeValue(quotas)}.`);
}

/** She can replay her own turn, since the record shows what the turns before it took. */
function turnFault(
  rule: ConsecutivePickRule,
  { terms, order, assignments }: Published,
  { member, preference }: OwnView,
): Fault {
  const turn = order.indexOf(member);
  const taken = new Set(order.slice(0, turn).flatMap((earlier) => assignments[earlier]!));
  const favourites = preference
    .filter((chore) => !taken.has(chore))
    .subarray(0, quotasInTurn(rule, order)[turn]);
  return bundleDifference(terms, member, assignments[member]!, Array.from(favourites.sort()));
}

export const consecutivePick: Mechanism<ConsecutivePickRule> = {
  ...NAME,
  option: "quotas",
  followsShares: true,
  ruleSchema: z.strictObject({
    name: z.literal(NAME.name),
    version: z.literal(1),
    quotas: z.array(choreCountSchema).min(1).max(LIMITS.membersPerRound),
    byMember: z.literal(true).optional(),
  }),
  plan: planQuotas,
  check: checkQuotas,
  draw: pickInTurn,
  report: (rule, { order }) => ({ quotas: quotasInTurn(rule, order) }),
  // The maximin share presumes equal parts.
  guarantee: ({ quotas, byMember }) =>
    byMember ? unbounded("always") : bounded(ratioOfQuotas(quotas), "always"),
  sizesInTurn: (rule, _size, order) => quotasInTurn(rule, order).map((quota) => [quota]),
  ownFault: turnFault,
};
