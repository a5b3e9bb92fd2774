import { bundlesOf } from "./bundles.ts";
import { memberOrder } from "./order.ts";
import { preferenceOrder } from "./ranking.ts";
import type { Draw, DrawInput } from "./types.ts";

const NOBODY = -1;

/** Whose pick it is at each step, as places in the order of members. Guarantees 2 - 1/n. */
export function roundRobinSequence(memberCount: number, choreCount: number): number[] {
  return Array.from({ length: choreCount }, (_, step) => step % memberCount);
}

/**
 * Algorithm 1 of Aziz, Li and Wu (2020): everybody, then the later half again backwards. That pattern hands
 * out chores from the heaviest down, so members who pick their favourites go in reverse (Lemma 3.1).
 */
export function sesquiSequence(memberCount: number, choreCount: number): number[] {
  const period = memberCount + Math.ceil(memberCount / 2);
  return Array.from({ length: choreCount }, (_, heavier) => {
    const place = heavier % period;
    return place < memberCount ? place : 2 * memberCount - 1 - place;
  }).reverse();
}

/** At each step one member takes her favourite remaining chore. A lie can pay (Example 4.1). */
export function pickInSequence(sequence: readonly number[], { choreCount, rankings, seed }: DrawInput): Draw {
  const order = memberOrder(seed, rankings.length);
  const preferences = rankings.map((ranking, member) => preferenceOrder(seed, member, ranking, choreCount));
  const placesReached = new Int32Array(order.length);
  const owners = new Int32Array(choreCount).fill(NOBODY);

  for (const turn of sequence) {
    const member = order[turn]!;
    const preference = preferences[member]!;
    let place = placesReached[member]!;
    while (owners[preference[place]!] !== NOBODY) place++;
    owners[preference[place]!] = member;
    placesReached[member] = place;
  }
  return { order, bundles: bundlesOf(owners, order.length), trace: {} };
}
