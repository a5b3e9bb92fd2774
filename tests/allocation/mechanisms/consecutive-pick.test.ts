import { expect, test } from "vitest";
import { draw, guaranteeOf, planRule } from "../../../lib/allocation/rule.ts";
import { countPayingLies, range, seedFrom, strictOrders, sum, weakOrders } from "../oracles.ts";

const ruleFor = (memberCount, choreCount, quotas) =>
  planRule({ mechanism: "consecutive-pick", memberCount, choreCount, quotas });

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
