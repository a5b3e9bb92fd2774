import { exceeds, type Fraction, inLowestTerms, larger } from "../../fraction.ts";

/**
 * The exact worst case of load over maximin share for a member who takes at least one chore and
 * leaves `left` behind. It grows with `taken` and shrinks with `left`. Derived in docs/mechanisms.md.
 */
function turnRatio(memberCount: number, left: number, taken: number): Fraction {
  const onOffer = left + taken;
  const allAlike = { numerator: taken, denominator: Math.ceil(onOffer / memberCount) };
  if (onOffer < memberCount) return allAlike;
  const perBundle = Math.floor(onOffer / memberCount);
  return larger(allAlike, { numerator: memberCount * perBundle - left, denominator: perBundle });
}

/** ConsecutivePick's exact guarantee: that of the worst turn. A turn that takes nothing risks nothing. */
export function ratioOfQuotas(quotas: readonly number[]): Fraction {
  let worst: Fraction = { numerator: 1, denominator: 1 };
  let left = 0;
  for (const taken of quotas.toReversed()) {
    if (taken > 0) worst = larger(worst, turnRatio(quotas.length, left, taken));
    left += taken;
  }
  return inLowestTerms(worst);
}

export function totalOf(quotas: readonly number[]): number {
  return quotas.reduce((total, quota) => total + quota, 0);
}

/** From the last picker back, each takes as many as the bound and the cap allow. No list covers more. */
function largestQuotas(memberCount: number, bound: Fraction, cap: number): number[] {
  const quotas: number[] = [];
  let left = 0;
  let taken = 0;
  while (quotas.length < memberCount) {
    while (taken < cap && !exceeds(turnRatio(memberCount, left, taken + 1), bound)) taken++;
    quotas.push(taken);
    left += taken;
  }
  return quotas.reverse();
}

/** The least integer from `low` to `high` that suffices, given that `high` does. */
function leastSufficient(low: number, high: number, suffices: (value: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (suffices(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Gives the first pickers one more chore each until none is over. */
function topUp(quotas: readonly number[], choreCount: number): number[] {
  const over = choreCount - totalOf(quotas);
  return quotas.map((quota, turn) => (turn < over ? quota + 1 : quota));
}

export function evenQuotas(memberCount: number, choreCount: number): number[] {
  return topUp(new Array<number>(memberCount).fill(Math.floor(choreCount / memberCount)), choreCount);
}

/** Of the non-increasing lists with the smallest guarantee, the first in dictionary order. */
export function fairestQuotas(memberCount: number, choreCount: number): number[] {
  if (choreCount <= memberCount) return evenQuotas(memberCount, choreCount);
  if (memberCount === 2) {
    // The optimum is absurd here: 19 chores against 1, to guarantee 1.9 instead of 2.
    const first = Math.round((2 * choreCount) / 3);
    return [first, choreCount - first];
  }

  function covers(bound: Fraction, cap: number): boolean {
    return totalOf(largestQuotas(memberCount, bound, cap)) >= choreCount;
  }

  // No turn's ratio has a denominator above q = ceil(m/n), so two that differ do so by at least 1/q².
  // The least sufficient multiple of 1/q² therefore admits the optimum and nothing worse.
  const denominator = Math.ceil(choreCount / memberCount) ** 2;
  const numerator = leastSufficient(denominator, memberCount * denominator, (candidate) =>
    covers({ numerator: candidate, denominator }, choreCount),
  );
  const bound = { numerator, denominator };
  const firstQuota = leastSufficient(1, choreCount, (cap) => covers(bound, cap));
  return topUp(largestQuotas(memberCount, bound, firstQuota - 1), choreCount);
}
