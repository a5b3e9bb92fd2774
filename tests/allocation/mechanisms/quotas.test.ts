import { describe, expect, test } from "vitest";
import { guaranteeOf, planRule } from "../../../lib/allocation/rule.ts";
import { compositions, descendingCosts, maximinShare, product, range, sum } from "../oracles.ts";

function plan(memberCount, choreCount, choice) {
  const rule = planRule({ mechanism: "consecutive-pick", memberCount, choreCount, quotas: choice });
  const { ratio, fraction } = guaranteeOf(rule, memberCount, choreCount);
  return { quotas: rule.quotas, ratio, fraction: `${fraction.numerator}/${fraction.denominator}` };
}

/** Of some lists, those with the smallest guarantee; of those, the first non-increasing one. */
function fairestOf(lists, ratioOf) {
  const ratios = lists.map(ratioOf);
  const ratio = ratios.reduce((least, next) => Math.min(least, next));
  const best = lists.filter((_, index) => ratios[index] === ratio);
  const quotas = best.find((list) => list.every((quota, turn) => turn === 0 || quota <= list[turn - 1]));
  // Insisting on non-increasing quotas costs nothing: no other list starts lower and stays that low.
  expect(quotas[0]).toBe(Math.min(...best.map((list) => Math.max(...list))));
  return { quotas, ratio };
}

describe("against every cost list, with maximin shares by brute force", () => {
  test.each([
    [1, 4],
    [2, 9],
    [3, 10],
    [4, 9],
    [5, 7],
  ])("%d members and up to %d chores", (memberCount, mostChores) => {
    for (const choreCount of range(mostChores).map((index) => index + 1)) {
      const cases = descendingCosts(choreCount, 4)
        .filter(([heaviest]) => heaviest > 0)
        .map((costs) => ({ costs, share: maximinShare(costs, memberCount) }));
      // At worst, earlier pickers took her lightest chores, and she takes the next lightest.
      const turnWorst = range(choreCount + 1).map((left) =>
        range(choreCount + 1 - left).map((taken) =>
          Math.max(...cases.map(({ costs, share }) => sum(costs.slice(left, left + taken)) / share)),
        ),
      );
      const worstOf = (quotas) =>
        Math.max(...quotas.map((taken, turn) => turnWorst[sum(quotas.slice(turn + 1))][taken]));

      const lists = compositions(choreCount, memberCount);
      expect(lists.map((quotas) => plan(memberCount, choreCount, quotas).ratio)).toEqual(lists.map(worstOf));
      if (memberCount !== 2) expect(plan(memberCount, choreCount)).toMatchObject(fairestOf(lists, worstOf));
    }
  });
});

describe("fairest quotas", () => {
  test.each([
    [3, 45],
    [4, 24],
    [5, 16],
    [6, 13],
  ])("are the best of all lists for %d members and up to %d chores", (memberCount, mostChores) => {
    for (const choreCount of range(mostChores + 1)) {
      const ratioOf = (quotas) => plan(memberCount, choreCount, quotas).ratio;
      expect(plan(memberCount, choreCount)).toMatchObject(
        fairestOf(compositions(choreCount, memberCount), ratioOf),
      );
    }
  });

  test("are the best of all lists for 3 members and 400 chores, where ratios lie close together", () => {
    expect(plan(3, 400)).toMatchObject(
      fairestOf(compositions(400, 3), (quotas) => plan(3, 400, quotas).ratio),
    );
  });

  test.each([
    [3, 5, "3 1 1", "3/2", 2],
    [3, 12, "5 5 2", "2/1", 3],
    [4, 20, "7 7 4 2", "2/1", 4],
    [6, 30, "8 8 6 4 2 2", "2/1", 5],
    [3, 30, "22 6 2", "11/5", 3],
    [30, 120, `9 9 8 8${" 6".repeat(5)}${" 4".repeat(7)}${" 2".repeat(14)}`, "9/4", 4],
  ])(
    "for %d members and %d chores are as documented",
    (memberCount, choreCount, quotas, fraction, evenRatio) => {
      expect(plan(memberCount, choreCount)).toMatchObject({
        quotas: quotas.split(" ").map(Number),
        fraction,
      });
      expect(plan(memberCount, choreCount, "even").ratio).toBe(evenRatio);
    },
  );

  test.each([
    [1, [1, 0], 1],
    [2, [1, 1], 1],
    [3, [2, 1], 1],
    [4, [3, 1], 1.5],
    [10, [7, 3], 2],
    [20, [13, 7], 2],
  ])("give the first of two members two thirds of %d chores", (choreCount, quotas, ratio) => {
    expect(plan(2, choreCount)).toMatchObject({ quotas, ratio });
  });

  test("give one chore each, and the maximin share itself, when there are too few to go round", () => {
    expect(plan(5, 3)).toEqual({ quotas: [1, 1, 1, 0, 0], ratio: 1, fraction: "1/1" });
  });

  test("add up, never increase and never do worse than even ones, up to the limits", () => {
    for (const [memberCount, choreCount] of product([
      [1, 2, 3, 4, 7, 31, 200, 999, 1_000],
      [0, 1, 61, 999, 1_001, 1_999, 2_000],
    ])) {
      const fairest = plan(memberCount, choreCount);
      const even = plan(memberCount, choreCount, "even");
      for (const { quotas } of [fairest, even]) {
        expect([quotas.length, sum(quotas)]).toEqual([memberCount, choreCount]);
        expect(quotas).toEqual(quotas.toSorted((a, b) => b - a));
      }
      expect(even.quotas[0] - even.quotas.at(-1)).toBeLessThanOrEqual(1);
      expect(fairest.ratio).toBeLessThanOrEqual(even.ratio);
    }
  });
});
