import { z } from "zod";
import { countOf, describeValue } from "../../common/describe.ts";
import { EvenhandError } from "../../common/error.ts";
import {
  choreDifference,
  choreListFault,
  choreNames,
  type Fault,
  firstFault,
  lengthFault,
  memberName,
  type Published,
  sameList,
  splitsDifference,
} from "../faults.ts";
import { preferenceOrder } from "../ranking.ts";
import { integerBelow, memberOrder, openStream, shuffle } from "../stream.ts";
import type { Draw, DrawInput, Size } from "../types.ts";
import { choreCountSchema, isCount, type Mechanism, type OwnView, unbounded } from "./mechanism.ts";
import { bundlesOf } from "./parts/bundles.ts";

export interface RandomDeclineRule {
  name: "random-decline";
  version: 1;
  decline: number;
}

const NAME = { name: "random-decline", version: 1 } as const;

/**
 * JavaScript engines may round log2 differently. For 2, 16 and 512 members the product below is a whole
 * number, which this keeps from flooring one short; for no other size is it within 1e-5 of one.
 */
const ROUNDING_ALLOWANCE = 1e-9;

/** The paper's K: how many of her least wanted chores each member declines. */
export function defaultDecline(memberCount: number, choreCount: number): number {
  const unrounded = memberCount * Math.sqrt(Math.log2(memberCount));
  return Math.min(choreCount, Math.floor(unrounded + ROUNDING_ALLOWANCE));
}

/** The member to whom each chore is first dealt. It depends on the seed alone. */
export function firstDeal(seed: string, memberCount: number, choreCount: number): number[] {
  const stream = openStream(seed, "deal");
  return Array.from({ length: choreCount }, () => integerBelow(stream, memberCount));
}

/** The chores that a member hands back if she is dealt them: the last in her preference order. */
function declinedChores(preference: Int32Array, decline: number): Int32Array {
  return preference.subarray(preference.length - decline);
}

/**
 * Everybody's final bundle, from the first deal and the ascending pool. The pool goes round in the seeded
 * order of members, so that each pooled chore reaches each member with probability 1/n, as Lemma 4.8 needs.
 */
export function dealPool(
  seed: string,
  order: readonly number[],
  deal: readonly number[],
  pool: readonly number[],
): number[][] {
  const owners = [...deal];
  for (const [place, chore] of shuffle(openStream(seed, "pool"), [...pool]).entries()) {
    owners[chore] = order[place % order.length]!;
  }
  return bundlesOf(owners, order.length);
}

/** Algorithm 3 of Aziz, Li and Wu (2020), strategyproof in expectation (Lemma 4.8). */
function dealAndDecline({ decline }: RandomDeclineRule, { choreCount, rankings, seed }: DrawInput): Draw {
  const deal = firstDeal(seed, rankings.length, choreCount);

  const pool: number[] = [];
  for (const [member, ranking] of rankings.entries()) {
    const declined = declinedChores(preferenceOrder(seed, member, ranking, choreCount), decline);
    for (let place = 0; place < declined.length; place++) {
      const chore = declined[place]!;
      if (deal[chore] === member) pool.push(chore);
    }
  }
  pool.sort((left, right) => left - right);

  const order = memberOrder(seed, rankings.length);
  return { order, bundles: dealPool(seed, order, deal, pool), trace: { deal, pool } };
}

function dealFault({ seed, terms, trace }: Published): Fault {
  return firstFault(
    firstDeal(seed, terms.members.length, terms.chores.length).entries(),
    ([chore, member]) => {
      const stated = trace.deal![chore]!;
      if (stated === member) return undefined;
      return `The seed deals ${choreNames(terms, [chore])} to ${memberName(terms, member)}, but the record says ${memberName(terms, stated)}.`;
    },
  );
}

/** The chores in the pool that were first dealt to this member. */
function declinedBy({ trace }: Published, member: number): number[] {
  return trace.pool!.filter((chore) => trace.deal![chore] === member);
}

function poolFault(record: Published, decline: number): Fault {
  const { terms, seed, order, trace } = record;
  return (
    firstFault(order, (member) => {
      const dealt = trace.deal!.filter((holder) => holder === member).length;
      const declined = declinedBy(record, member).length;
      // She declines K of all the chores, so she can keep no more than the other m - K.
      const fewest = dealt - (terms.chores.length - decline);
      if (declined >= fewest && declined <= decline) return undefined;
      const bound = declined > decline ? `at most ${decline}` : `at least ${fewest}`;
      return `${memberName(terms, member)} handed back ${countOf(declined, "chore")}, but it must be ${bound}.`;
    }) ?? splitsDifference(record, [dealPool(seed, order, trace.deal!, trace.pool!)])
  );
}

function checkDecline({ decline }: RandomDeclineRule, { choreCount }: Size): void {
  if (!isCount(decline) || decline > choreCount) {
    const message = `The number of chores to decline must be a whole number from 0 to ${choreCount}, not ${describeValue(decline)}.`;
    throw new EvenhandError("invalid-decline", message, "decline");
  }
}

function traceFault({ terms, trace: { deal = [], pool = [] } }: Published): Fault {
  if (deal.some((member) => member >= terms.members.length)) return "The first deal names an unknown member.";
  return (
    lengthFault("chores first dealt", deal, terms.chores.length, "chore") ??
    choreListFault("The declined chores", pool, terms)
  );
}

function declinedFault(
  { decline }: RandomDeclineRule,
  published: Published,
  { member, preference }: OwnView,
): Fault {
  const { terms, trace } = published;
  const dealt = declinedChores(preference, decline).filter((chore) => trace.deal![chore] === member);
  const [pooled, expected] = [declinedBy(published, member), Array.from(dealt.sort())];
  if (sameList(pooled, expected)) return undefined;
  return `The chores that ${memberName(terms, member)} handed back ${choreDifference(terms, pooled, expected)}.`;
}

export const randomDecline: Mechanism<RandomDeclineRule> = {
  ...NAME,
  option: "decline",
  ruleSchema: z.strictObject({
    name: z.literal(NAME.name),
    version: z.literal(1),
    decline: choreCountSchema,
  }),
  plan: ({ decline, memberCount, choreCount }) => ({
    ...NAME,
    decline: decline ?? defaultDecline(memberCount, choreCount),
  }),
  check: checkDecline,
  draw: dealAndDecline,
  report: ({ decline }) => ({ decline }),
  // Theorem 4.6 bounds an average over seeds, and says nothing useful of one draw.
  guarantee: () => unbounded("in-expectation"),
  trace: { parts: ["deal", "pool"], fault: traceFault },
  publicChecks: ({ decline }, published) => [
    ["deal", () => dealFault(published)],
    ["pool", () => poolFault(published, decline)],
  ],
  ownFault: declinedFault,
};
