import { expect, test } from "vitest";
import { planRule, type RulePlan } from "../../lib/allocation/rule.ts";
import type { Terms } from "../../lib/audit/terms.ts";
import { drawStored, isLongDraw } from "../../lib/rounds/drawing/draw-stored.ts";

/** As much of the terms as a draw reads. */
function termsOf(mechanism: RulePlan["mechanism"], memberCount: number, choreCount: number, people = 1) {
  const chores = Array.from({ length: choreCount }, (_, chore) => ({ minutes: 5 + (chore % 50), people }));
  const rule = planRule({ mechanism, memberCount, choreCount, chores });
  return { mechanism: rule, members: Array.from({ length: memberCount }), chores, beacon: null } as Terms;
}

test("a draw leaves the server's thread when its mechanism is slow, and a household's does not", () => {
  expect(isLongDraw(termsOf("fitted-pick", 4, 60))).toBe(false);
  expect(isLongDraw(termsOf("consecutive-pick", 11, 1_800))).toBe(false);
  expect(isLongDraw(termsOf("fitted-pick", 11, 1_800, 5))).toBe(true);
});

test("progress keeps rising after the ballots are read", () => {
  const heard: number[] = [];
  const hash = "0".repeat(64);
  const round = { terms: termsOf("fitted-pick", 2, 10), termsHash: hash, secret: hash, beacon: null };
  drawStored({ ...round, ballots: [null, null] }, (fraction) => heard.push(fraction));
  expect(heard).toEqual(heard.toSorted((one, other) => one - other));
  expect(new Set(heard).size).toBeGreaterThan(10);
  expect(heard.at(-1)).toBeLessThanOrEqual(1);
});
