import { z } from "zod";
import { sizeOf } from "../../faults.ts";
import type { Fraction } from "../../fraction.ts";
import { preferenceOrder } from "../../ranking.ts";
import { memberOrder } from "../../stream.ts";
import type { Draw, DrawInput, Size } from "../../types.ts";
import { bounded, type Mechanism } from "../mechanism.ts";
import { type Bound, boundFault } from "./bundle-bound.ts";
import { bundlesOf } from "./bundles.ts";

const NOBODY = -1;

/** Whose pick it is at each step, as places in the order of members. */
export type Sequence = readonly number[];

/** At each step one member takes her favourite remaining chore. A lie can pay (Example 4.1). */
function pickInSequence(sequence: Sequence, { choreCount, rankings, seed }: DrawInput): Draw {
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

/** Whoever picks when p chores remain gets one that is no worse than her p-th worst. */
export function sequenceBound(sequence: Sequence, turn: number): Bound {
  const places = sequence.toReversed().flatMap((picker, left) => (picker === turn ? [left] : []));
  return { places, fewest: places.length };
}

/** The mechanism in which members pick in a sequence that depends on the size of the round alone. */
export function sequenceMechanism<const Name extends string>(
  name: Name,
  sequenceFor: (size: Size) => Sequence,
  ratioFor: (size: Size) => Fraction,
): Mechanism<{ name: Name; version: 1 }> {
  return {
    name,
    version: 1,
    ruleSchema: z.strictObject({ name: z.literal(name), version: z.literal(1) }),
    plan: () => ({ name, version: 1 }),
    draw: (_rule, input) =>
      pickInSequence(
        sequenceFor({ memberCount: input.rankings.length, choreCount: input.choreCount }),
        input,
      ),
    guarantee: (_rule, size) => bounded(ratioFor(size), "no"),
    sizesInTurn: (_rule, size) => {
      const counts = new Array<number>(size.memberCount).fill(0);
      for (const turn of sequenceFor(size)) counts[turn]!++;
      return counts.map((count) => [count]);
    },
    ownFault: (_rule, published, view) => {
      const turn = published.order.indexOf(view.member);
      return boundFault(published, view, sequenceBound(sequenceFor(sizeOf(published.terms)), turn));
    },
  };
}
