import fc from "fast-check";
import { expect, test } from "vitest";
import { draw } from "../../lib/allocation/draw.ts";
import { guaranteeOf } from "../../lib/allocation/guarantee.ts";
import { planRule } from "../../lib/allocation/rule.ts";
import {
  forAll,
  liePays,
  maximinShare,
  permutations,
  product,
  range,
  seedFrom,
  seeds,
  sum,
  weakOrders,
} from "./oracles.ts";

const ruleFor = (memberCount, choreCount, quotas) =>
  planRule({ mechanism: "consecutive-pick", memberCount, choreCount, quotas });
const strictOrders = (choreCount) =>
  permutations(range(choreCount)).map((order) => order.map((chore) => [chore]));
const honestRanking = (costs) =>
  [...new Set(costs)]
    .sort((a, b) => a - b)
    .map((cost) => range(costs.length).filter((chore) => costs[chore] === cost));

/** Tries every lie by every member in every profile. */
function countPayingLies(memberCount, choreCount, reports, bundlesFor) {
  const profiles = product(range(memberCount).map(() => range(reports.length)));
  const amounts = profiles.map((profile) =>
    bundlesFor(profile.map((report) => reports[report])).map((bundle) =>
      range(choreCount).map((chore) => Number(bundle.includes(chore))),
    ),
  );
  let paying = 0;
  profiles.forEach((profile, honest) => {
    profile.forEach((truth, member) => {
      for (let lie = 0; lie < reports.length; lie++) {
        const lying = honest + (lie - truth) * reports.length ** (memberCount - 1 - member);
        if (liePays(reports[truth], amounts[honest][member], amounts[lying][member])) paying++;
      }
    });
  });
  return paying;
}

test.each([
  { quotas: [2, 2], kind: "tied", reportsOf: weakOrders },
  { quotas: [3, 1], kind: "tied", reportsOf: weakOrders },
  { quotas: [1, 1, 1], kind: "tied", reportsOf: weakOrders },
  { quotas: [1, 0, 2], kind: "tied", reportsOf: weakOrders },
  { quotas: [2, 1, 1], kind: "strict", reportsOf: strictOrders },
])("no lie pays in any profile of $kind rankings with quotas $quotas", ({ quotas, reportsOf }) => {
  const choreCount = sum(quotas);
  const rule = ruleFor(quotas.length, choreCount, quotas);
  const bundlesFor = (rankings) => draw(rule, { choreCount, rankings, seed: seedFrom(quotas) }).bundles;
  expect(countPayingLies(quotas.length, choreCount, reportsOf(choreCount), bundlesFor)).toBe(0);
});

test("the same search does find lies when members take one chore a turn", () => {
  function takeTurns(rankings) {
    const bundles = [[], []];
    for (const member of [0, 1, 0, 1]) {
      bundles[member].push(rankings[member].flat().find((chore) => !bundles.flat().includes(chore)));
    }
    return bundles;
  }
  expect(countPayingLies(2, 4, strictOrders(4), takeTurns)).toBeGreaterThan(0);
});

test("no honest member's load exceeds the guarantee", () => {
  const costTables = fc
    .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 10 }))
    .chain(([rows, columns]) =>
      fc.array(fc.array(fc.nat(20), { minLength: columns, maxLength: columns }), {
        minLength: rows,
        maxLength: rows,
      }),
    );
  forAll(fc.tuple(costTables, seeds, fc.constantFrom("fairest", "even")), ([table, seed, quotas]) => {
    const choreCount = table[0].length;
    const rule = ruleFor(table.length, choreCount, quotas);
    const { numerator, denominator } = guaranteeOf(rule, table.length, choreCount).fraction;
    const { bundles } = draw(rule, { choreCount, rankings: table.map(honestRanking), seed });
    table.forEach((costs, member) => {
      const load = sum(bundles[member].map((chore) => costs[chore]));
      expect(load * denominator).toBeLessThanOrEqual(numerator * maximinShare(costs, table.length));
    });
  });
});

test.each([[[3, 1, 1]], [[5, 5, 2]], [[4, 4, 4]], [[0, 4, 0, 3]], [[7, 3]], [[2, 0, 0]]])(
  "a real draw reaches the guarantee of quotas %j",
  (quotas) => {
    const [memberCount, choreCount] = [quotas.length, sum(quotas)];
    const rule = ruleFor(memberCount, choreCount, quotas);
    const { bundles } = draw(rule, {
      choreCount,
      rankings: quotas.map(() => range(choreCount)),
      seed: seedFrom(0),
    });
    // All agree, and the first few chores cost nothing while the rest cost 1.
    const ratios = range(choreCount).flatMap((free) => {
      const share = Math.ceil((choreCount - free) / memberCount);
      return bundles.map((bundle) => bundle.filter((chore) => chore >= free).length / share);
    });
    expect(Math.max(...ratios)).toBe(guaranteeOf(rule, memberCount, choreCount).ratio);
  },
);
