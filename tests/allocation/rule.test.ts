import { expect, test } from "vitest";
import { MECHANISM_NAMES, ruleSchema } from "../../lib/allocation/mechanisms/list.ts";
import { checkRule, planRule } from "../../lib/allocation/rule.ts";
import { refusalOf } from "./refusal.ts";

test.each(MECHANISM_NAMES)(
  "a planned %s rule survives storage, and takes only its own option",
  (mechanism) => {
    const rule = planRule({ mechanism, memberCount: 4, choreCount: 9, quotas: "even", decline: 3 });
    expect(ruleSchema.parse(JSON.parse(JSON.stringify(rule)))).toEqual(rule);
  },
);

test.each([
  { name: "consecutive-pick", version: 1, quotas: [1], decline: 1 },
  { name: "consecutive-pick", version: 2, quotas: [1] },
  { name: "consecutive-pick", version: 1, quotas: "even" },
  { name: "consecutive-pick", version: 1, quotas: [] },
  { name: "random-decline", version: 1, decline: 0.5 },
  { name: "random-decline", version: 1 },
  { name: "rotating-pick", version: 1 },
  { name: "round-robin", version: 1, rota: true },
])("the schema refuses %j", (rule) => {
  expect(ruleSchema.safeParse(rule).success).toBe(false);
});

test.each([
  [{ name: "consecutive-pick", version: 1, quotas: [5] }, "invalid-quotas"],
  [{ name: "consecutive-pick", version: 1, quotas: [3, 3] }, "invalid-quotas"],
  [{ name: "consecutive-pick", version: 1, quotas: [6, -1] }, "invalid-quotas"],
  [{ name: "consecutive-pick", version: 2, quotas: [3, 2] }, "unknown-mechanism"],
  [{ name: "random-decline", version: 1, decline: 6 }, "invalid-decline"],
  [{ name: "hat", version: 1 }, "unknown-mechanism"],
])("%j does not fit two members and five chores", (rule, code) => {
  expect(refusalOf(() => checkRule(rule, 2, 5)).code).toBe(code);
});

test.each([
  [0, 5, "invalid-input"],
  [2.5, 5, "invalid-input"],
  [2, NaN, "invalid-input"],
  [1_001, 5, "too-large"],
  [2, 2_001, "too-large"],
])("no rule is planned for %d members and %d chores", (memberCount, choreCount, code) => {
  expect(refusalOf(() => planRule({ mechanism: "consecutive-pick", memberCount, choreCount })).code).toBe(
    code,
  );
});
