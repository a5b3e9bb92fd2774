import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sharingsOf } from "../../../lib/allocation/mechanisms/fitted-pick.ts";
import { draw, targetsOf } from "../../../lib/allocation/rule.ts";
import { range } from "../oracles.ts";
import { inputOf, ruleOf } from "./engine.ts";
import { roundsOf, type Shape } from "./oracles.ts";
import { referenceFitted } from "./reference.ts";

const MINUTES = [5, 10, 20, 20, 45];

test.each<[string, number, Shape]>([
  ["small rounds", 24, { members: [1, 4], chores: [0, 6], minutes: [1, 2, 3, 7] }],
  ["households", 6, { members: [2, 7], chores: [5, 16], minutes: MINUTES }],
  ["plain rounds", 8, { members: [1, 7], chores: [0, 14], minutes: [1, 15], isPlain: true }],
  ["more than 16 swaps with a member in common", 1, { members: [2, 2], chores: [40, 44], minutes: MINUTES }],
  ["12 to 24 members", 1, { members: [12, 24], chores: [4, 12], minutes: MINUTES }],
  ["12 to 24 members, plain", 1, { members: [12, 24], chores: [4, 26], minutes: [1], isPlain: true }],
  ["over 24 members", 2, { members: [25, 30], chores: [4, 14], minutes: MINUTES }],
  [
    "over 24 members, and plain but for that",
    1,
    { members: [25, 27], chores: [20, 30], minutes: [15], isPlain: true },
  ],
])("the draw is the documented one for %s", (name, count, shape) => {
  for (const round of roundsOf(name, count, shape)) {
    const [rule, input] = [ruleOf(round), inputOf(round)];
    const { order, targets, sharings, bundles } = referenceFitted(rule, input);
    const unit = new Set(rule.minutes).size === 1 ? rule.minutes[0] : 1;
    expect(targetsOf(rule, order)).toEqual(targets.map((target) => expect.closeTo(target * unit, 9)));
    expect(sharingsOf(rule, input)).toEqual(
      sharings.map((run) => run.map((hers) => hers.map((x) => x * unit))),
    );
    expect(draw(rule, input)).toEqual({ order, bundles, trace: {} });
  }
});

test("the example in docs/audit.md is what its steps give", () => {
  const [, section] = readFileSync("docs/audit.md", "utf8").split("#### An example\n");
  const rule = JSON.parse(/```json\n(.*?)```/s.exec(section)[1]);
  const seed = Buffer.from(range(32)).toString("hex");
  const input = { choreCount: 5, rankings: [[4, 0, 2, 1, 3], [[0, 4], 3], []], seed };
  const { targets, sharings, splits, evened, drawn, bundles } = referenceFitted(rule, input);
  expect(section).toContain(`from \`split\` is ${drawn}.`);
  for (const [member, target] of targets.entries()) {
    const lists = [sharings[0], splits[0], evened[0], bundles].map((each) => each[member].join(" "));
    expect(section.replace(/ +/g, " ")).toContain(`| ${[member, target, ...lists].join(" | ")} |`);
  }
  expect(draw(rule, input).bundles).toEqual(bundles);
});
