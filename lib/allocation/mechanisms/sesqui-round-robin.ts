import type { Fraction } from "../fraction.ts";
import type { Size } from "../types.ts";
import type { Mechanism } from "./mechanism.ts";
import { type Sequence, sequenceMechanism } from "./parts/picking-sequence.ts";

/**
 * Algorithm 1 of Aziz, Li and Wu (2020): everybody, then the later half again backwards. That pattern hands
 * out chores from the heaviest down, so members who pick their favourites go in reverse (Lemma 3.1).
 */
export function sesquiSequence({ memberCount, choreCount }: Size): Sequence {
  const period = memberCount + Math.ceil(memberCount / 2);
  return Array.from({ length: choreCount }, (_, heavier) => {
    const place = heavier % period;
    return place < memberCount ? place : 2 * memberCount - 1 - place;
  }).reverse();
}

/** Theorem 3.3 of the same paper. */
function sesquiRatio({ memberCount }: Size): Fraction {
  if (memberCount === 1) return { numerator: 1, denominator: 1 };
  if (memberCount === 2) return { numerator: 4, denominator: 3 };
  return memberCount === 3 ? { numerator: 7, denominator: 5 } : { numerator: 5, denominator: 3 };
}

export const sesquiRoundRobin: Mechanism<{ name: "sesqui-round-robin"; version: 1 }> = sequenceMechanism(
  "sesqui-round-robin",
  sesquiSequence,
  sesquiRatio,
);
