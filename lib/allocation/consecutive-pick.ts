import { bundlesOf } from "./bundles.ts";
import { memberOrder } from "./order.ts";
import { preferenceOrder } from "./ranking.ts";
import type { ConsecutivePickRule, Draw, DrawInput } from "./types.ts";

const NOBODY = -1;

/** In picking order; the paper numbers them from the last picker. */
export function quotasInTurn({ quotas, byMember }: ConsecutivePickRule, order: readonly number[]): number[] {
  return byMember ? order.map((member) => quotas[member]!) : quotas;
}

/**
 * Algorithm 2 of Aziz, Li and Wu (2020), strategyproof for any quotas fixed in advance (Lemma 4.3).
 */
export function consecutivePick(rule: ConsecutivePickRule, { choreCount, rankings, seed }: DrawInput): Draw {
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
