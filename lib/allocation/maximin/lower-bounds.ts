import { dot, type Packing } from "./bins.ts";
import type { Budget } from "./budget.ts";

/** Half a megabyte of bits. */
const LARGEST_SUBSET_SUM = 2 ** 22;
const ROUNDING_STEPS = 8;

/**
 * Of the `taken` largest items, the j fullest bins hold at least j * each + min(j, extra), and those weigh
 * no less than the smallest that many. This covers the largest item and the equal share too.
 */
export function countingBound(items: readonly number[], members: number): number {
  const before = [0];
  for (const item of items) before.push(before.at(-1)! + item);
  let bound = 0;
  for (let taken = 1; taken <= items.length; taken++) {
    const each = Math.floor(taken / members);
    const extra = taken % members;
    for (const fullest of [1, extra || 1, members]) {
      const held = fullest * each + Math.min(fullest, extra);
      bound = Math.max(bound, Math.ceil((before[taken]! - before[taken - held]!) / fullest));
    }
  }
  return bound;
}

/** The share is the load of some bin, so a bound rises to the next sum that the items can make. */
export function nextSubsetSum(
  items: readonly number[],
  lower: number,
  upper: number,
  budget: Budget,
): number {
  if (upper > LARGEST_SUBSET_SUM) return lower;
  const mask = (1n << BigInt(upper)) - 1n;
  let sums = 1n;
  for (const item of items) {
    budget.spend(20 + (upper >> 5));
    sums |= (sums << BigInt(item)) & mask;
    if (BigInt.asUintN(1, sums >> BigInt(lower)) === 1n) return lower;
  }
  const above = sums >> BigInt(lower);
  return above === 0n ? upper : lower + (above & -above).toString(2).length - 1;
}

/**
 * Whether a dual feasible function shows that the items cannot fit. Each is Martello and Toth's threshold
 * (drop the items below it, and count as a full bin any that leaves less room than it), applied to the plain
 * sizes or to Fekete and Schepers' rounding of them.
 */
export function overflows({ sizes, counts, bins, capacity }: Packing, budget: Budget): boolean {
  const exceeds = (values: number[], full: number): boolean => {
    budget.spend(4 * sizes.length);
    let total = dot(values, counts);
    let large = 0;
    for (let small = sizes.length - 1; small >= 0 && 2 * sizes[small]! <= capacity; small--) {
      for (; sizes[large]! > capacity - sizes[small]!; large++) {
        total += counts[large]! * (full - values[large]!);
      }
      if (total > bins * full) return true;
      total -= counts[small]! * values[small]!;
    }
    return total > bins * full;
  };
  // Beyond this, the sums above would be rounded.
  if (!Number.isSafeInteger(capacity * Math.max(2 * bins, ROUNDING_STEPS + 1))) return false;
  if (exceeds(sizes, capacity)) return true;
  for (let steps = 1; steps <= ROUNDING_STEPS; steps++) {
    const rounded = sizes.map((size) => {
      const parts = Math.floor((size * (steps + 1)) / capacity);
      return parts * ((size * (steps + 1)) % capacity === 0 ? steps : steps + 1);
    });
    if (exceeds(rounded, steps * (steps + 1))) return true;
  }
  return false;
}
