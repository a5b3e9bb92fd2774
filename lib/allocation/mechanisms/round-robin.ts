import type { Size } from "../types.ts";
import type { Mechanism } from "./mechanism.ts";
import { blockRatio } from "./parts/bundle-bound.ts";
import { type Sequence, sequenceMechanism } from "./parts/picking-sequence.ts";

/** Everybody in turn, over and over. Her places are n apart, which guarantees 2 - 1/n. */
export function roundRobinSequence({ memberCount, choreCount }: Size): Sequence {
  return Array.from({ length: choreCount }, (_, step) => step % memberCount);
}

export const roundRobin: Mechanism<{ name: "round-robin"; version: 1 }> = sequenceMechanism(
  "round-robin",
  roundRobinSequence,
  ({ memberCount }) => blockRatio(memberCount),
);
