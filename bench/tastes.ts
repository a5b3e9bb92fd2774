import { createHash } from "node:crypto";
import { openStream } from "../lib/allocation/stream.ts";

/** The share of the variance in log cost that all members have in common. */
const TASTES = { identical: 1, alike: 0.9, mixed: 0.5, unrelated: 0 } as const;
export type Taste = keyof typeof TASTES;

const LOG_DEVIATION = 0.7;

export function seedOf(label: string): string {
  return createHash("sha256").update(label).digest("hex");
}

/** Each member's log-normal cost for each chore, in whole points around 100. */
export function simulateCosts(
  seed: string,
  memberCount: number,
  choreCount: number,
  taste: Taste,
): number[][] {
  const stream = openStream(seed, "deal");
  function normal(): number {
    const radius = Math.sqrt(-2 * Math.log((stream() + 1) / 2 ** 32));
    return LOG_DEVIATION * radius * Math.cos((2 * Math.PI * stream()) / 2 ** 32);
  }
  const shared = Array.from({ length: choreCount }, () => Math.sqrt(TASTES[taste]) * normal());
  const personal = Math.sqrt(1 - TASTES[taste]);
  return Array.from({ length: memberCount }, () =>
    shared.map((common) => Math.ceil(100 * Math.exp(common + (personal && personal * normal())))),
  );
}

export function honestRanking(costs: readonly number[]): number[] {
  return [...costs.keys()].sort((left, right) => costs[left]! - costs[right]!);
}
