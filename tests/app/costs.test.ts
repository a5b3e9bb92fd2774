import { expect, test } from "vitest";
import { mismatchOf, parseCost } from "../../app/rounds/[roundId]/_fairness/costs.ts";

test("costs are read as people type them", () => {
  expect(["20", " 1.5 ", "1,5", ".25", "3.", "0"].map(parseCost)).toEqual([20, 1.5, 1.5, 0.25, 3, 0]);
});

test.each(["", "-1", "1,500", "1e3", "ten", "1.2.3", "9999999"])("%j is no cost", (text) => {
  expect(parseCost(text)).toBeNull();
});

test("the guarantee covers only costs that the ranking describes", () => {
  const tiers = [[2], [0, 1]];
  expect(mismatchOf([5, 5, 1], tiers)).toBeNull();
  expect(mismatchOf([5, 5, 5], tiers)).toBeNull();
  expect(mismatchOf([5, 6, 1], tiers)).toEqual({ lighter: 0, heavier: 1, tied: true });
  expect(mismatchOf([5, 5, 9], tiers)).toEqual({ lighter: 0, heavier: 2, tied: false });
});

test("of several pairs that the ranking misses, the one furthest apart is named", () => {
  const tiers = [
    [0, 1],
    [2, 3, 4],
  ];
  expect(mismatchOf([0, 1, 2, 20, 3], tiers)).toEqual({ lighter: 2, heavier: 3, tied: true });
});
