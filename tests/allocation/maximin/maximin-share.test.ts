import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { maximinShare } from "../../../lib/allocation/maximin/maximin-share.ts";
import { refusalOf } from "../refusal.ts";
import { bruteForce, expectSplit, randomCosts, smallInstances, total } from "./oracle.ts";

const unlimited = { timeLimitMs: Infinity };
const heaviest = (bundles, costs) => Math.max(...bundles.map((bundle) => total(bundle.map((i) => costs[i]))));

/** A clock that moves a millisecond each time it is read, so that limits count work. */
function countingClock() {
  let reads = 0;
  return vi.spyOn(performance, "now").mockImplementation(() => reads++);
}
afterEach(() => vi.restoreAllMocks());

test("agrees with brute force, in whole numbers and in hundredths", () => {
  fc.assert(
    fc.property(smallInstances, ({ items, members }) => {
      const costs = [0, ...items.toReversed()];
      const best = bruteForce(items, members);
      const { lower, upper, bundles } = maximinShare(costs, members, unlimited);
      expectSplit(bundles, costs, members);
      expect([lower, upper, heaviest(bundles, costs)]).toEqual([best, best, best]);
      const hundredths = costs.map((cost) => cost / 100);
      expect(maximinShare(hundredths, members, unlimited)).toMatchObject({
        lower: best / 100,
        upper: best / 100,
      });
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  [[], 3, 0],
  [[0, 0], 1, 0],
  [[4, 9], 5, 9],
  [[0.1, 0.2], 1, 0.3],
  [[0.1, 0.2, 0.3], 2, 0.3],
  [[3e-300, 2e-300, 2e-300, 0], 2, 4e-300],
  [[3e300, 2e300, 2e300], 2, 4e300],
  [[1 / 3, 1 / 7, 1 / 11], 2, 1 / 3],
  [[1e12, 1e-9], 2, 1e12],
  [[2 ** 53 - 3, 1, 1], 1, 2 ** 53 - 1],
])("%j among %i is exactly %d", (costs, members, share) => {
  const { lower, upper, bundles } = maximinShare(costs, members);
  expect([lower, upper]).toEqual([share, share]);
  expectSplit(bundles, costs, members);
});

test.each([[[1e12, 1e-9]], [[2 ** 53, 1]], [[1 / 3, 1 / 3, 1 / 3]]])(
  "the sum of %j is not called exact",
  (costs) => {
    const { lower, upper } = maximinShare(costs, 1);
    expect(lower).toBeLessThan(upper);
  },
);

test("costs that no power of ten makes whole get true, close bounds", () => {
  const exactly = (cost) => BigInt(cost * 2 ** 200);
  fc.assert(
    fc.property(smallInstances, fc.constantFrom(1, 30), ({ items, members }, spread) => {
      const costs = items.map((item) => Math.exp(spread * Math.sin(item)));
      const { lower, upper, bundles } = maximinShare(costs, members, unlimited);
      expect(exactly(lower)).toBeLessThanOrEqual(bruteForce(costs.map(exactly), members));
      for (const bundle of bundles) {
        expect(bundle.reduce((sum, index) => sum + exactly(costs[index]), 0n)).toBeLessThanOrEqual(
          exactly(upper),
        );
      }
      expect(upper / lower).toBeLessThan(1 + 2e-9);
    }),
    { seed: 2, numRuns: 150 },
  );
});

test("many irregular costs settle long before the limit", () => {
  const clock = countingClock();
  const { lower, upper } = maximinShare(randomCosts(3, 300, 1, 1e6).map(Math.sqrt), 4, {
    timeLimitMs: 5_000,
  });
  expect(upper / lower).toBeLessThan(1 + 2e-9);
  expect(clock.mock.calls.length).toBeLessThan(1_000);
});

test.each([
  [2_000, 700, 1e12],
  [2_000, 667, 1e4],
  [60, 12, 1e9],
])("%i costs for %i stop at the limit, with valid bounds that only tighten", (count, members, high) => {
  const costs = randomCosts(4, count, high / 5, high);
  const clock = countingClock();
  let before = { lower: total(costs) / members, upper: Infinity };
  for (const timeLimitMs of [0, 20, 400]) {
    clock.mockClear();
    const share = maximinShare(costs, members, { timeLimitMs });
    expect(clock).toHaveBeenCalledTimes(Math.max(2, timeLimitMs + 1));
    expectSplit(share.bundles, costs, members);
    expect(heaviest(share.bundles, costs)).toBe(share.upper);
    expect(share.lower).toBeLessThan(share.upper);
    expect(share.lower).toBeGreaterThanOrEqual(before.lower);
    expect(share.upper).toBeLessThanOrEqual(before.upper);
    before = share;
  }
});

test("gives the same split every time, and leaves the costs alone", () => {
  const costs = Object.freeze(randomCosts(5, 45, 100, 1000));
  expect(maximinShare(costs, 15, unlimited)).toEqual(maximinShare(costs, 15, unlimited));
});

test.each([
  [[[1, -2], 2], "invalid-input", "costs.1", "Cost 2 must be a finite number, 0 or more, got -2."],
  [[[NaN], 2], "invalid-input", "costs.0", "got NaN"],
  [[[Infinity], 2], "invalid-input", "costs.0", "got Infinity"],
  [[["3"], 2], "invalid-input", "costs.0", 'got "3"'],
  [[new Array(2), 2], "invalid-input", "costs.0", "got undefined"],
  [[null, 2], "invalid-input", "costs", "got null"],
  [[[1], 0], "invalid-input", "members", "got 0"],
  [[[1], 1.5], "invalid-input", "members", "got 1.5"],
  [[[1]], "invalid-input", "members", "got undefined"],
  [[[1], 2, { timeLimitMs: NaN }], "invalid-input", "options.timeLimitMs", "got NaN"],
  [[[1], 2, { timeLimit: 5 }], "invalid-input", "options", '"timeLimit"'],
  [[[1], 1_001], "too-large", "members", "at most 1000 members"],
  [[new Array(2_001).fill(1), 2], "too-large", "costs", "at most 2000 costs"],
  [[[1e308, 1e308], 2], "too-large", "costs", "add up"],
])("refuses bad input %#", (input, code, field, message) => {
  expect(refusalOf(() => maximinShare(...input))).toMatchObject({
    code,
    field,
    message: expect.stringContaining(message),
  });
});
