import fc from "fast-check";
import { expect, test } from "vitest";
import { completeBins, isDominated } from "../../../lib/allocation/maximin/bin-completion.ts";
import { toPacking } from "../../../lib/allocation/maximin/bins.ts";
import { Budget } from "../../../lib/allocation/maximin/budget.ts";
import { dive } from "../../../lib/allocation/maximin/dive.ts";
import { coverExactly } from "../../../lib/allocation/maximin/exact-cover.ts";
import { firstFit, longestFirst } from "../../../lib/allocation/maximin/greedy.ts";
import { halve } from "../../../lib/allocation/maximin/halve.ts";
import { bySearch, byTable } from "../../../lib/allocation/maximin/knapsack.ts";
import { countingBound, nextSubsetSum, overflows } from "../../../lib/allocation/maximin/lower-bounds.ts";
import { relaxer } from "../../../lib/allocation/maximin/relaxation.ts";
import { solve } from "../../../lib/allocation/maximin/solve.ts";
import { bruteForce, expectPacking, randomCosts, smallInstances, total } from "./oracle.ts";

const budget = () => new Budget(Infinity);
const relax = (packing) => relaxer(packing, [], budget())(1e9);
const descending = (items) => items.sort((a, b) => b - a);

const solved = fc
  .sample(smallInstances, { seed: 6, numRuns: 600 })
  .map(({ items, members }) => ({ items, members, best: bruteForce(items, members) }));
const tight = solved.filter(({ items, best }) => best > items[0]);

test.each([
  ["bin completion", completeBins],
  ["exact cover", coverExactly],
])("%s packs at the optimum and refutes one less, with and without prices", (_, search) => {
  for (const { items, members, best } of tight) {
    const [enough, short] = [best, best - 1].map((capacity) => toPacking(items, members, capacity));
    for (const priced of [false, true]) {
      const decide = (packing) => search(packing, budget(), 1e9, priced ? relax(packing).prices : undefined);
      expectPacking(decide(enough), items, members, best);
      expect(decide(short)).toBe("impossible");
    }
  }
});

test("the two searches agree beyond the reach of brute force", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const items = descending(randomCosts(seed, 20, 20, seed % 2 ? 60 : 900));
    const members = 5 + (seed % 4);
    const { lower, bins } = solve(items, members, 0, budget());
    expectPacking(bins, items, members, lower);
    for (const search of [completeBins, coverExactly]) {
      expectPacking(search(toPacking(items, members, lower), budget(), 1e9), items, members, lower);
      expect(search(toPacking(items, members, lower - 1), budget(), 1e9)).toBe("impossible");
    }
  }
});

test.each([completeBins, coverExactly])("a search that is cut short proves nothing", (search) => {
  const packing = toPacking([5, 5, 4, 4, 3, 3, 3], 3, 9);
  for (let effort = 0; effort < 2_000; effort += 7)
    expect(search(packing, budget(), effort)).not.toBe("impossible");
  expect(search(packing, budget(), 0)).toBe("undecided");
});

test("no bound passes the optimum, and each settles cases that the one before cannot", () => {
  const settled = { counting: 0, rounding: 0, relaxation: 0, subsetSum: 0 };
  for (const { items, members, best } of tight) {
    const [enough, short] = [best, best - 1].map((capacity) => toPacking(items, members, capacity));
    const counted = countingBound(items, members);
    const raised = nextSubsetSum(items, counted, total(items), budget());
    expect(raised).toBeLessThanOrEqual(best);
    expect(overflows(enough, budget())).toBe(false);
    expect(relax(enough).impossible).toBe(false);
    if (raised > counted) settled.subsetSum++;
    if (counted === best) settled.counting += Number(best > Math.ceil(total(items) / members));
    else if (overflows(short, budget())) settled.rounding++;
    else if (relax(short).impossible) settled.relaxation++;
  }
  expect(Math.min(...Object.values(settled))).toBeGreaterThan(10);
});

test.each([
  ["another item fits", [0, 0, 0, 0, 1], [0, 2], 2, true],
  ["a larger item can replace one", [0, 1, 0, 0, 0], [0, 2], 3, true],
  ["an item can replace two", [0, 1, 0, 0, 0], [0, 2, 3], 0, true],
  ["the larger item does not fit", [0, 1, 0, 0, 0], [0, 2], 2, false],
  ["only an equal item is left", [0, 0, 1, 0, 0], [0, 2], 1, false],
])("dominance: %s", (_, counts, kinds, room, dominated) => {
  expect(isDominated([10, 7, 4, 3, 2], counts, kinds, room)).toBe(dominated);
});

test("both knapsack methods find the dearest bin", () => {
  for (const { items, best } of solved.filter(({ best }) => best < 1e4)) {
    const packing = toPacking(items, 1, best);
    const prices = packing.sizes.map((size) => (size * 7919) % 101);
    const copies = items.map((item) => packing.sizes.indexOf(item));
    const subsets = copies.reduce((sets, kind) => [...sets, ...sets.map((set) => [...set, kind])], [[]]);
    const over = (values, set) => total(set.map((kind) => values[kind]));
    const most = Math.max(
      ...subsets.filter((set) => over(packing.sizes, set) <= best).map((set) => over(prices, set)),
    );
    expect(bySearch(packing, prices, 0, budget(), Infinity).most).toBe(most);
    const table = byTable(packing, copies, prices, -1, budget());
    expect([table.most, over(prices, table.found[0])]).toEqual([most, most]);
  }
});

test("halving is exact within its width, and loses no item beyond it", () => {
  for (const { items } of solved.slice(0, 100)) {
    expectPacking(halve(items, 12, budget()), items, 2, bruteForce(items, 2));
    expectPacking(halve(items, 4, budget()), items, 2, total(items));
  }
});

test("diving finds a perfect packing that the greedy methods and a short search miss", () => {
  const pairs = randomCosts(7, 60, 250, 370);
  const thirds = pairs.slice(30).map((size, index) => 1000 - size - pairs[index]);
  const items = descending([...pairs, ...thirds]);
  const packing = toPacking(items, 30, 1000);
  expect(Math.max(...longestFirst(items, 30).map(total))).toBeGreaterThan(1000);
  expect(firstFit(items, 30, 1000, budget())).toBeUndefined();
  expect(completeBins(packing, budget(), 1e6)).toBe("undecided");
  expectPacking(dive(packing, relax(packing), budget(), 1e9), items, 30, 1000);
});

test.each([
  [60, 24, 1_000],
  [60, 20, 1_000],
  [100, 10, 10_000],
  [2_000, 100, 10_000],
])("%i costs for %i are proved in a bounded number of steps", (count, members, high) => {
  for (let seed = 1; seed <= 3; seed++) {
    const items = descending(randomCosts(seed, count, high / 5, high));
    const work = budget();
    const { lower, bins } = solve(items, members, 0, work);
    expectPacking(bins, items, members, lower);
    expect(work.steps).toBeLessThan(1e8);
  }
});
