import { bundlesOf } from "./bundles.ts";
import { memberOrder } from "./order.ts";
import { preferenceOrder } from "./ranking.ts";
import { integerBelow, openStream, shuffle } from "./stream.ts";
import type { Draw, DrawInput } from "./types.ts";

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
export function declinedChores(preference: Int32Array, decline: number): Int32Array {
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
export function randomDecline(decline: number, { choreCount, rankings, seed }: DrawInput): Draw {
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
