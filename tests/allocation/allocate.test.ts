import { describe, expect, test } from "vitest";
import { allocate, MECHANISM_NAMES } from "../../lib/index.ts";
import { drawInputs, forAll, range, seedFrom } from "./oracles.ts";
import { referenceDraw, referenceRunCount } from "./reference.ts";
import { refusalOf } from "./refusal.ts";

const seed = seedFrom("allocate");
const input = {
  chores: ["Dishes", "Bins", "Laundry"],
  members: [
    { name: "A", ranking: ["Bins", ["Dishes", "Laundry"]] },
    { name: "B", ranking: [] },
  ],
  seed,
};
const withRanking = (ranking) => ({ members: [input.members[0], { name: "B", ranking }] });
const names = (prefix, count) => range(count).map((index) => `${prefix}${index}`);

test("members whose wishes do not clash all get them", () => {
  const members = [
    { name: "A", ranking: [["Laundry", "Dishes"]] },
    { name: "B", ranking: ["Oven", "Bins"] },
  ];
  expect(allocate({ chores: [...input.chores, "Oven"], members, seed, quotas: "even" })).toStrictEqual({
    mechanism: "consecutive-pick",
    assignments: [
      { member: "A", chores: ["Dishes", "Laundry"] },
      { member: "B", chores: ["Bins", "Oven"] },
    ],
    order: expect.arrayContaining(["A", "B"]),
    quotas: [2, 2],
    guarantee: { ratio: 2, fraction: { numerator: 2, denominator: 1 }, strategyproof: "always" },
  });
});

test("random-decline reports its K and claims no ratio", () => {
  const result = allocate({ ...input, mechanism: "random-decline", quotas: "fairest" });
  expect(result).toMatchObject({ decline: 2, guarantee: { ratio: null, strategyproof: "in-expectation" } });
  expect(result).not.toHaveProperty("quotas");
  expect(allocate({ ...input, mechanism: "random-decline", decline: 0 }).decline).toBe(0);
});

test("a rota lists every split by name, starting with the single draw", () => {
  const single = allocate({ ...input, mechanism: "rotating-pick" });
  const { assignments, rota, guarantee } = allocate({ ...input, mechanism: "rotating-pick", rota: true });
  expect(single).not.toHaveProperty("rota");
  expect(rota).toEqual([single.assignments, expect.any(Array)]);
  expect(assignments).toEqual(single.assignments);
  expect(
    rota
      .flat()
      .flatMap(({ chores }) => chores)
      .sort(),
  ).toEqual([...input.chores, ...input.chores].sort());
  expect([single.guarantee.strategyproof, guarantee.strategyproof]).toEqual(["in-expectation", "always"]);
  expect(allocate({ ...input, rota: false })).toEqual(allocate(input));
});

test("the seed may be in either case, and a ranking may be absent", () => {
  expect(allocate({ ...input, seed: seed.toUpperCase() })).toEqual(allocate(input));
  for (const ranking of [undefined, null]) {
    expect(allocate({ ...input, ...withRanking(ranking) })).toEqual(allocate(input));
  }
});

describe.each(MECHANISM_NAMES)("%s", (mechanism) => {
  test("is the documented draw under any names, and leaves its input alone", () => {
    const awkward = [
      "__proto__",
      "constructor",
      "0",
      " ",
      "toString",
      "1",
      "é",
      "e\u0301",
      ...names("x", 16),
    ];
    const nameOf = (entry) => (Array.isArray(entry) ? entry.map(nameOf) : awkward[entry]);
    forAll(
      drawInputs,
      (indexed) => {
        const members = indexed.rankings.map((ranking, member) => ({
          name: nameOf(member),
          ranking: nameOf(ranking),
        }));
        const named = {
          mechanism,
          chores: awkward.slice(0, indexed.choreCount),
          members,
          seed: indexed.seed,
        };
        const before = structuredClone(named);
        const { assignments, order, quotas, decline } = allocate(named);
        const minutes = named.chores.map(() => 1);
        const expected = referenceDraw({ name: mechanism, quotas, decline, minutes }, indexed);
        expect(order).toEqual(nameOf(expected.order));
        expect(assignments).toMatchObject(
          expected.bundles.map((bundle, member) => ({ member: nameOf(member), chores: nameOf(bundle) })),
        );
        expect(named).toEqual(before);
      },
      referenceRunCount(mechanism),
    );
  });

  test("with no chores gives everybody none", () => {
    expect(allocate({ mechanism, chores: [], members: [{ name: "A" }], seed }).assignments).toMatchObject([
      { member: "A", chores: [] },
    ]);
  });

  test("works at the limits", () => {
    const chores = names("Chore ", 2_000);
    const members = names("Member ", 1_000).map((name) => ({ name, ranking: chores }));
    const { assignments } = allocate({ mechanism, chores, members, seed });
    expect(assignments.flatMap((assignment) => assignment.chores).sort()).toEqual(chores.toSorted());
  });
});

test.each([
  ["duplicate-name", 'Two chores are called "Bins"', { chores: [...input.chores, "Bins"] }],
  ["duplicate-name", 'Two members are called "A"', { members: [{ name: "A" }, { name: "A" }] }],
  ["unknown-chore", '"B" lists "Oven", which is not', withRanking(["Oven"])],
  ["unknown-chore", '"B" lists "__proto__"', withRanking([["__proto__"]])],
  ["unknown-chore", 'Did you mean "Bins"?', withRanking(["bins "])],
  ["repeated-chore", '"B" lists "Bins" twice', withRanking(["Bins", ["Dishes", "Bins"]])],
  ["invalid-input", '"B" lists 0 where', withRanking([0])],
  ["invalid-input", '"B" lists a list where', withRanking([[["Bins"]]])],
  ["invalid-input", 'members[1].ranking must be a list of chores, not "Bins"', withRanking("Bins")],
  ["invalid-input", 'members[0] has the unknown key "rankings"', { members: [{ name: "A", rankings: [] }] }],
  ["invalid-input", "members[0] must be an object", { members: ["A"] }],
  ["invalid-input", "members[0].name is missing", { members: [{}] }],
  ["invalid-input", "chores[1] is empty", { chores: ["Bins", ""] }],
  ["invalid-input", "chores[0] must be a name in quotes, not 7", { chores: [7] }],
  ["invalid-input", "chores is missing", { chores: undefined }],
  ["invalid-input", 'unknown key "quota"', { quota: "even" }],
  ["invalid-input", 'unknown key "Chores"', { chores: undefined, Chores: [] }],
  ["invalid-input", "at least one member", { members: [] }],
  ["too-large", "at most 2,000 chores, not 2,001", { chores: names("", 2_001) }],
  ["too-large", "at most 1,000 members, not 5,000,000", { members: new Array(5_000_000) }],
  ["unknown-mechanism", '"hat". Choose one of: consecutive-pick', { mechanism: "hat" }],
  ["invalid-seed", "seed is missing", { seed: undefined }],
  ["invalid-seed", "not 42", { seed: 42 }],
  ["invalid-seed", "64 hex digits long, not 63", { seed: seed.slice(1) }],
  ["invalid-seed", 'holds "g"', { seed: `${seed.slice(1)}g` }],
  ["invalid-quotas", 'not "fair"', { quotas: "fair" }],
  ["invalid-quotas", "one number a member: expected 2, got 3", { quotas: [1, 1, 1] }],
  ["invalid-quotas", "expected 3, got 4", { quotas: [2, 2] }],
  ["invalid-quotas", "turn 2 has -1", { quotas: [4, -1] }],
  ["invalid-quotas", "turn 1 has 1.5", { quotas: [1.5, 1.5] }],
  ["invalid-quotas", 'turn 1 has "2"', { quotas: ["2", 1] }],
  ["invalid-quotas", "for consecutive-pick only", { mechanism: "random-decline", quotas: "even" }],
  ["invalid-decline", "for random-decline only", { decline: 0 }],
  ["invalid-decline", "from 0 to 3, not 4", { mechanism: "random-decline", decline: 4 }],
  ["invalid-rota", "for rotating-pick only", { rota: true }],
  ["invalid-rota", 'true or false, not "yes"', { mechanism: "rotating-pick", rota: "yes" }],
  ["invalid-decline", 'not "1"', { mechanism: "random-decline", decline: "1" }],
])("refuses with %s: %s", (code, culprit, change) => {
  expect(refusalOf(() => allocate({ ...input, ...change }))).toMatchObject({
    code,
    message: expect.stringContaining(culprit),
  });
});

test.each([[undefined], [null], ["chores"], [[]]])("refuses %j as the whole input", (bad) => {
  expect(refusalOf(() => allocate(bad))).toMatchObject({
    code: "invalid-input",
    message: expect.stringContaining("must be an object"),
  });
});

test("an error stays one short line whatever the culprit", () => {
  const { message } = refusalOf(() => allocate({ ...input, ...withRanking(["a\n".repeat(100_000)]) }));
  expect(message).toMatch(/^.{1,300}$/);
});
