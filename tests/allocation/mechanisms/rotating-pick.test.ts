import { expect, test } from "vitest";
import { preferenceOrder } from "../../../lib/allocation/ranking.ts";
import { draw } from "../../../lib/allocation/rule.ts";
import {
  countPayingLies,
  drawInputs,
  forAll,
  range,
  seedFrom,
  strictOrders,
  weakOrders,
} from "../oracles.ts";
import { referenceDraw } from "../reference.ts";
import { referenceTickets } from "../reference-rota.ts";

const ruleWith = (rota) => ({ name: "rotating-pick", version: 1, rota });
const ascending = (chores) => chores.toSorted((a, b) => a - b);
const overRota = (rota) => rota[0].map((_, member) => ascending(rota.flatMap((split) => split[member])));

function expectDocumented(input) {
  const drawn = draw(ruleWith(true), input);
  expect(drawn).toEqual(referenceDraw(ruleWith(true), input));
  expect(draw(ruleWith(false), input)).toStrictEqual({
    order: drawn.order,
    bundles: drawn.rota[0],
    trace: {},
  });
}

test("a rota is the documented one, and starts with the single draw", () => {
  forAll(drawInputs, expectDocumented);
});

test.each([
  [31, 70],
  [32, 64],
  [33, 20],
  [70, 101],
])("so it is for %d members and %d chores, where runs are played in batches", (memberCount, choreCount) => {
  const rankings = range(memberCount).map((member) => range(member % 3 === 0 ? choreCount : member % 20));
  expectDocumented({ choreCount, rankings, seed: seedFrom(memberCount) });
});

test("every split of a rota is complete and even, and together they give each member her tickets", () => {
  forAll(drawInputs, (input) => {
    const { choreCount, rankings, seed } = input;
    const { order, rota } = draw(ruleWith(true), input);
    expect(rota).toHaveLength(rankings.length);
    for (const split of rota) {
      expect(ascending(split.flat())).toEqual(range(choreCount));
      expect(split.filter(({ length }) => Math.abs(length - choreCount / rankings.length) >= 1)).toEqual([]);
    }
    const preferences = rankings.map((ranking, member) => [
      ...preferenceOrder(seed, member, ranking, choreCount),
    ]);
    expect(overRota(rota)).toEqual(referenceTickets(order, preferences).map(ascending));
  });
});

test.each([
  { memberCount: 2, choreCount: 4, kind: "tied", reportsOf: weakOrders },
  { memberCount: 3, choreCount: 3, kind: "tied", reportsOf: weakOrders },
  { memberCount: 3, choreCount: 4, kind: "strict", reportsOf: strictOrders },
  { memberCount: 4, choreCount: 3, kind: "strict", reportsOf: strictOrders },
])(
  "no lie pays over a rota in any $kind profile of $memberCount members and $choreCount chores",
  ({ memberCount, choreCount, reportsOf }) => {
    const seed = seedFrom(memberCount);
    const choresFor = (rankings) => overRota(draw(ruleWith(true), { choreCount, rankings, seed }).rota);
    expect(countPayingLies(memberCount, choreCount, reportsOf(choreCount), choresFor)).toBe(0);
  },
);

test("in a single draw her chance of a chore is her tickets for it over n", () => {
  const rankings = [
    [0, 1, 2, 3, 4],
    [0, 1, 4, 2, 3],
    [3, 1, 0, 2, 4],
  ];
  const trials = 3_000;
  const excess = rankings.map(() => range(5).fill(0));
  for (const trial of range(trials)) {
    const { order, bundles } = draw(ruleWith(false), { choreCount: 5, rankings, seed: seedFrom(trial) });
    referenceTickets(order, rankings).forEach((tickets, member) => {
      for (const chore of bundles[member]) excess[member][chore] += 1;
      for (const chore of tickets) excess[member][chore] -= 1 / 3;
    });
  }
  // Four standard deviations at the most variable odds.
  expect(Math.max(...excess.flat().map(Math.abs))).toBeLessThan(2 * Math.sqrt(trials));
});
