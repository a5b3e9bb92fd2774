// Every promise needs the chores that a member ties to cost her the same.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Rule } from "../../lib/allocation/mechanisms/list.ts";
import { draw, guaranteeOf } from "../../lib/allocation/rule.ts";
import type { Ranking } from "../../lib/allocation/types.ts";
import { honestRanking, maximinShare, range, seedFrom, sum } from "./oracles.ts";

const ROTATING: Rule = { name: "rotating-pick", version: 1, rota: false };
const COSTS = [0, 0, 1, 1, ...Array(8).fill(2), ...Array(4).fill(20)];
const PILES = [[0, 1], [2, 3], range(16).slice(4)];
const SEED = "22".padStart(64, "0");
const SEEDS = range(100).map(seedFrom);
const SHARE = maximinShare(COSTS.toReversed(), 4);

function loads(rule: Rule, rankings: Ranking[], seed: string, costs = COSTS) {
  const { bundles } = draw(rule, { choreCount: costs.length, rankings, seed });
  return bundles.map((bundle) => sum(bundle.map((chore) => costs[chore])));
}

const worstRatio = (ranking: Ranking, seed: string) =>
  Math.max(...loads(ROTATING, Array(4).fill(ranking), seed)) / SHARE;

test("three piles give 2.44 against a ratio of 1.75, as the manual says", () => {
  expect([SHARE, guaranteeOf(ROTATING, 4, 16).ratio, worstRatio(PILES, SEED)]).toEqual([25, 1.75, 2.44]);
  expect(readFileSync("docs/mechanisms.md", "utf8")).toMatch(/\| 61 +\| 2\.44 /);
});

test("with the last pile ordered, the ratio holds for that seed and for others", () => {
  expect(worstRatio(honestRanking(COSTS), SEED)).toBe(1);
  expect(Math.max(...SEEDS.map((seed) => worstRatio(honestRanking(COSTS), seed)))).toBeLessThanOrEqual(1.75);
});

test("one member's order protects her whatever the others tie, and without a ranking nothing does", () => {
  const worst = (own: Ranking) =>
    Math.max(...SEEDS.map((seed) => loads(ROTATING, [own, [], [], []], seed)[0])) / SHARE;
  expect(worst(honestRanking(COSTS))).toBeLessThanOrEqual(1.75);
  expect(worst([])).toBeGreaterThan(1.75);
});

test.each<Rule>([
  { name: "consecutive-pick", version: 1, quotas: [2, 2] },
  { name: "random-decline", version: 1, decline: 1 },
  ROTATING,
])("under $name a false order beats a careless tie, but not the true order", (rule) => {
  const costs = [0, 1, 2, 20];
  const total = (own: Ranking) => sum(SEEDS.map((seed) => loads(rule, [own, []], seed, costs)[0]));
  const [truth, lie, tie] = [total([0, 1, 2, 3]), total([0, 2, 1, 3]), total([0, [1, 2, 3]])];
  expect(lie).toBeLessThan(tie);
  expect(truth).toBeLessThanOrEqual(lie);
});
