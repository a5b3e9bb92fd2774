import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";

const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

test.each([
  ["lib/allocation/x.ts", 'import "node:crypto";', "no-restricted-imports"],
  ["lib/allocation/x.ts", 'import "../audit/hash.ts";', "no-restricted-imports"],
  ["lib/audit/x.ts", 'import "../platform/clock.ts";', "no-restricted-imports"],
  ["lib/audit/x.ts", "export const at = Date.now();", "no-restricted-syntax"],
  ["lib/audit/x.ts", "export const home = process.env.HOME;", "no-restricted-globals"],
  ["lib/common/x.ts", 'import "../platform/settings.ts";', "no-restricted-imports"],
  ["lib/accounts/x.ts", 'import "../groups/access.ts";', "no-restricted-imports"],
  [
    "lib/groups/chores/x.ts",
    'import type { Plan } from "../../rounds/planning/plan.ts"; export type { Plan };',
    "no-restricted-imports",
  ],
  ["lib/outbox/x.ts", 'import "../notify/reminders.ts";', "no-restricted-imports"],
  ["lib/duties/x.ts", 'import "../history/list-history.ts";', "no-restricted-imports"],
  ["lib/index.ts", 'import "./rounds/open-round.ts";', "no-restricted-imports"],
  ["lib/platform/postgres/x.ts", 'import "../../rounds/open-round.ts";', "no-restricted-imports"],
  ["lib/rounds/x.ts", 'import "next/headers";', "no-restricted-imports"],
  ["lib/rounds/x.ts", "export const at = new Date();", "no-restricted-syntax"],
  ["lib/rounds/x.ts", "export function untyped() {}", "@typescript-eslint/explicit-function-return-type"],
  ["lib/cli/x.ts", 'import "../platform/database.ts";', "no-restricted-imports"],
  ["app/x.tsx", 'import "@/lib/platform/database";', "no-restricted-imports"],
  ["tests/x.test.ts", "export const unseeded = Math.random();", "no-restricted-syntax"],
  ["tests/x.test.ts", "export const loose: any = 1;", "@typescript-eslint/no-explicit-any"],
])("%s may not hold %s", async (filePath, code, rule) => {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual([rule]);
});
