import fc from "fast-check";
import { expect, test } from "vitest";
import { normaliseRanking, preferenceOrder, tiersOf } from "../../lib/allocation/ranking.ts";
import { forAll, range, rankingsOf, seedFrom, seeds, weakOrders } from "./oracles.ts";
import { refusalOf } from "./refusal.ts";

test.each([
  { ranking: [], normal: [] },
  { ranking: [[3, 1, 0, 2]], normal: [] },
  { ranking: [[], [2], []], normal: [2] },
  { ranking: [3, 2, 1, 0], normal: [3, 2, 1] },
  {
    ranking: [
      [3, 0],
      [2, 1],
    ],
    normal: [[0, 3]],
  },
  { ranking: [1, [3, 0]], normal: [1, [0, 3]] },
  { ranking: [-0], normal: [0] },
])("$ranking of four chores is written $normal", ({ ranking, normal }) => {
  expect(normaliseRanking(ranking, 4)).toEqual(normal);
});

test("ties are sorted as numbers", () => {
  expect(normaliseRanking([[10, 9, 2]], 12)).toEqual([[2, 9, 10]]);
});

test("the 75 rankings of four chores stay apart and keep their tiers", () => {
  const all = weakOrders(4);
  const normal = all.map((tiers) => normaliseRanking(tiers, 4));
  expect(new Set(normal.map((ranking) => JSON.stringify(ranking))).size).toBe(75);
  expect(normal.map((ranking) => tiersOf(ranking, 4))).toEqual(all);
});

test("normalising twice changes nothing more, and the input is left alone", () => {
  forAll(rankingsOf(12), (ranking) => {
    const before = structuredClone(ranking);
    const normal = normaliseRanking(ranking, 12);
    expect(normaliseRanking(normal, 12)).toEqual(normal);
    expect(ranking).toEqual(before);
  });
});

test("a preference order only rearranges chores within their tiers", () => {
  forAll(fc.tuple(rankingsOf(12), seeds), ([ranking, seed]) => {
    const order = [...preferenceOrder(seed, 3, ranking, 12)];
    const tiers = tiersOf(ranking, 12);
    expect(tiers.map((tier) => order.splice(0, tier.length).sort((a, b) => a - b))).toEqual(tiers);
  });
});

test("members with the same tie break it differently", () => {
  const orders = range(20).map((member) => preferenceOrder(seedFrom(1), member, [], 30).join());
  expect(new Set(orders).size).toBe(20);
});

test.each([
  [[4], "unknown-chore", "4"],
  [[-1], "unknown-chore", "-1"],
  [[1.5], "unknown-chore", "1.5"],
  [[NaN], "unknown-chore", "NaN"],
  [["1"], "unknown-chore", '"1"'],
  [[null], "unknown-chore", "null"],
  [[[[1]]], "unknown-chore", "a list"],
  [[1, [2, 1]], "repeated-chore", "chore 1 twice"],
  [[0, 1, 2, 3, 0], "repeated-chore", "chore 0 twice"],
  ["01", "invalid-input", "must be a list"],
])("%j is refused as %s", (ranking, code, culprit) => {
  expect(refusalOf(() => normaliseRanking(ranking, 4))).toMatchObject({
    code,
    message: expect.stringContaining(culprit),
  });
});
