/** A split, as the sizes in each bin. */
export type Bins = number[][];

/** The answer to "does it all fit at this capacity?". Only a proof gives "impossible". */
export type Verdict = Bins | "impossible" | "undecided";

/** A bin-packing question. `sizes` are distinct, largest first, and none exceeds the capacity. */
export interface Packing {
  sizes: number[];
  counts: number[];
  bins: number;
  capacity: number;
}

export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function dot(left: readonly number[], right: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += left[index]! * right[index]!;
  return total;
}

/** `items` come largest first. */
export function toPacking(items: readonly number[], bins: number, capacity: number): Packing {
  const sizes: number[] = [];
  const counts: number[] = [];
  for (const item of items) {
    if (item === sizes.at(-1)) counts[counts.length - 1]!++;
    else {
      sizes.push(item);
      counts.push(1);
    }
  }
  return { sizes, counts, bins, capacity };
}

/** Where the first of `sizes` (largest first) that is at most `room` stands, looking from `start` on. */
export function firstFitting(sizes: readonly number[], room: number, start: number): number {
  let end = sizes.length;
  while (start < end) {
    const middle = (start + end) >> 1;
    if (sizes[middle]! > room) start = middle + 1;
    else end = middle;
  }
  return start;
}

export function padded(bins: Bins, count: number): Bins {
  return Array.from({ length: count }, (_, index) => bins[index] ?? []);
}
