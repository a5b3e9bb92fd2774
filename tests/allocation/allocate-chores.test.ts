import { describe, expect, test } from "vitest";
import { draw, planRule } from "../../lib/allocation/rule.ts";
import { allocate, MECHANISM_NAMES } from "../../lib/index.ts";
import { range, seedFrom } from "./oracles.ts";
import { refusalOf } from "./refusal.ts";

const seed = seedFrom("chores");
const members = [{ name: "A", ranking: ["Cook"] }, { name: "B" }, { name: "C", share: 0.5 }];
const fitted = (chores, others = {}) =>
  allocate({ mechanism: "fitted-pick", chores, members, seed, ...others });

test("a chore goes to as many of those who can as it needs, and counts in their minutes", () => {
  for (const label of range(20)) {
    const chores = [
      "Bins",
      { name: "Cook", minutes: 45, people: 2, only: ["B", "A"] },
      { name: "Oven", minutes: 60 },
    ];
    const { assignments } = fitted(chores, { seed: seedFrom(label) });
    expect(assignments.map(({ chores }) => chores.includes("Cook"))).toEqual([true, true, false]);
    expect(assignments.map(({ target }) => target)).toEqual([78, 78, 39]);
    for (const { chores, minutes } of assignments)
      expect(minutes).toBe(45 * chores.length + (chores.includes("Oven") ? 15 : 0));
  }
});

test("names stand for their places, and null for a key left out", () => {
  const chores = [
    { name: "Cook", minutes: 40, only: ["C", "A"] },
    { name: "Bins", minutes: 5, people: 2, only: null },
    { name: "Oven", minutes: null, people: null },
  ];
  const before = structuredClone(chores);
  const facts = [{ minutes: 40, only: [0, 2] }, { minutes: 5, people: 2 }, {}];
  const rule = planRule({
    mechanism: "fitted-pick",
    memberCount: 3,
    choreCount: 3,
    shares: [1, 1, 0.5],
    chores: facts,
  });
  const { bundles } = draw(rule, { choreCount: 3, rankings: [[0], [], []], seed });
  expect(fitted(chores).assignments.map((assignment) => assignment.chores)).toEqual(
    bundles.map((bundle) => bundle.map((chore) => chores[chore].name)),
  );
  expect(chores).toEqual(before);
});

test("“everyone” is all who can", () => {
  const chores = [
    { name: "Cook", people: "everyone" },
    { name: "Tip", people: "everyone", only: ["A", "C"] },
  ];
  expect(fitted(chores).assignments).toEqual([
    { member: "A", chores: ["Cook", "Tip"], minutes: 2, target: 2 },
    { member: "B", chores: ["Cook"], minutes: 1, target: 1 },
    { member: "C", chores: ["Cook", "Tip"], minutes: 2, target: 2 },
  ]);
});

test.each([
  ["chores[1].people", '"Oven" needs 4 people, but only 3 members can', { people: 4 }],
  ["chores[1].people", '"Oven" needs 2 people, but only 1 member can', { people: 2, only: ["A"] }],
  ["chores[1].people", 'from 1, or "everyone", not 0', { people: 0 }],
  ["chores[1].people", 'not "2"', { people: "2" }],
  ["chores[1].only", '"Oven" lists nobody', { only: [] }],
  ["chores[1].only", '"Oven" lists nobody', { only: [], people: "everyone" }],
  ["chores[1].only", '"a " under "only", who is not one of the members. Did you mean "A"?', { only: ["a "] }],
  ["chores[1].only", '"A" under "only" twice', { only: ["A", "B", "A"] }],
  ["chores[1].only", '0 under "only", where a member\'s name belongs', { only: [0] }],
  ["chores[1].only", 'must be a list of members\' names, not "A"', { only: "A" }],
  ["chores[1].minutes", "from 1 to 6000, not 0", { minutes: 0 }],
  ["chores[1].minutes", "not 6001", { minutes: 6001 }],
  ["chores[1].minutes", "not 7.5", { minutes: 7.5 }],
  ["chores[1].name", "is missing", { name: undefined }],
  ["chores[1]", 'the unknown key "minute"', { minute: 5 }],
])("refuses at %s: %s", (field, culprit, facts) => {
  expect(refusalOf(() => fitted(["Cook", { name: "Oven", ...facts }]))).toMatchObject({
    code: "invalid-input",
    field,
    message: expect.stringContaining(culprit),
  });
});

test("a name and an object cannot be the same chore twice", () => {
  expect(refusalOf(() => fitted(["Cook", { name: "Cook" }])).code).toBe("duplicate-name");
});

describe.each(MECHANISM_NAMES.filter((name) => name !== "fitted-pick"))("%s", (mechanism) => {
  const run = (cook) => allocate({ mechanism, chores: ["Bins", cook], members: members.slice(0, 2), seed });

  test("passes over minutes", () => {
    expect(run({ name: "Cook", minutes: 45, people: 1, only: null })).toStrictEqual(run("Cook"));
  });

  test.each([{ people: 2 }, { people: "everyone" }, { only: ["A"] }])("refuses %j", (facts) => {
    const [key] = Object.keys(facts);
    expect(refusalOf(() => run({ name: "Cook", ...facts }))).toMatchObject({
      field: `chores[1].${key}`,
      message: `The chore "Cook" sets "${key}", which works with fitted-pick only, but the mechanism is ${mechanism}.`,
    });
  });
});
