import { expect, test } from "vitest";
import { fairestQuotas, ratioOfQuotas } from "../../../lib/allocation/mechanisms/parts/quotas.ts";
import { sum } from "../oracles.ts";

function guaranteeFor(quotas) {
  const { numerator, denominator } = ratioOfQuotas(quotas);
  return numerator / denominator;
}

/** The recurrence of the paper's section 6, in picking order. */
function paperQuotas(memberCount, ratio) {
  const quotas = [];
  for (let left = 0; quotas.length < memberCount; left += quotas.at(-1)) {
    quotas.push(ratio * (Math.floor(left / memberCount) + 1));
  }
  return quotas.reverse();
}

// For ratio 3 the paper prints 10.26, which its own recurrence does not give.
test.each([
  [2, 3.67],
  [3, 10.78],
  [4, 30.15],
])("ratio %d covers %d chores a member as groups grow", (ratio, choresEach) => {
  const memberCount = 50_400;
  const quotas = paperQuotas(memberCount, ratio);
  expect(sum(quotas) / memberCount).toBeCloseTo(choresEach, 1);
  expect(guaranteeFor(quotas)).toBe(ratio);
  expect(guaranteeFor(fairestQuotas(60, sum(paperQuotas(60, ratio))))).toBeLessThanOrEqual(ratio);
});
