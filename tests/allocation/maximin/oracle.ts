import fc from "fast-check";
import { expect } from "vitest";

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Tries every subset as one member's bundle. Works on numbers and on bigints. */
export function bruteForce(costs, members) {
  const loads = [typeof costs[0] === "bigint" ? 0n : 0];
  for (const cost of costs) loads.push(...loads.map((load) => load + cost));
  let best = loads;
  for (let others = 1; others < members; others++) {
    const before = best;
    best = loads.map((least, set) => {
      for (let own = set; own > 0; own = (own - 1) & set) {
        const heaviest = loads[own] > before[set ^ own] ? loads[own] : before[set ^ own];
        if (heaviest < least) least = heaviest;
      }
      return least;
    });
  }
  return best.at(-1);
}

/** Costs from a seed, spread evenly over a range. */
export function randomCosts(seed, count, low, high) {
  return Array.from({ length: count }, () => {
    seed = (seed * 48271 + 11) % 2147483647;
    return low + (seed % (high - low + 1));
  });
}

/** Ranges that give many ties, like sizes, and sizes too large for any table. */
export const smallInstances = fc
  .record({
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
    count: fc.constantFrom(3, 6, 8, 9, 10, 11),
    members: fc.integer({ min: 2, max: 5 }),
    range: fc.constantFrom([1, 6], [1, 30], [10, 25], [1, 1000], [400, 1000], [1e12, 1e12 + 99], [1, 1e9]),
  })
  .map(({ seed, count, members, range }) => ({
    items: randomCosts(seed, count, ...range).sort((a, b) => b - a),
    members,
  }));

export function expectSplit(bundles, costs, members) {
  expect(bundles).toHaveLength(members);
  expect(bundles.flat().sort((a, b) => a - b)).toEqual([...costs.keys()]);
}

export function expectPacking(bins, items, members, capacity) {
  expect(bins.length).toBeLessThanOrEqual(members);
  expect(bins.flat().sort((a, b) => b - a)).toEqual(items);
  expect(Math.max(...bins.map(total))).toBeLessThanOrEqual(capacity);
}
