import { expect, test } from "vitest";
import type { ChoreFacts } from "../../lib/allocation/mechanisms/mechanism.ts";
import { planRule, type RulePlan } from "../../lib/allocation/rule.ts";
import type { PublishedRecord } from "../../lib/audit/record.ts";
import { recallInto } from "../../lib/rounds/ballots/sorting.ts";
import { ownTimeOf, winningsOf } from "../../lib/rounds/results/own-outcome.ts";
import { targetsIn } from "../../lib/rounds/round-facts.ts";

type Chore = ChoreFacts & { name: string };

/** As much of a record for two members as these functions read. */
function recordOf(chores: Chore[], plan: Partial<RulePlan> = {}, percents?: number[]) {
  const mechanism = planRule({
    mechanism: "fitted-pick",
    memberCount: 2,
    choreCount: chores.length,
    chores,
    ...plan,
  });
  const members = ["Ann", "Ben"].map((name, index) => ({ id: name, name, share: percents?.[index] }));
  const listed = chores.map(({ name, minutes }) => ({ id: name, name, minutes }));
  return { order: [0, 1], terms: { mechanism, members, chores: listed } } as PublishedRecord;
}

const lasting = (...lengths: number[]) => lengths.map((minutes, index) => ({ name: `C${index}`, minutes }));

test.each([
  [130, 125, "same"],
  [10, 5, "same"],
  [130, 115, "close"],
  [130, 100, "different"],
  [20, 10, "different"],
])("%i minutes beside %i are %s", (one, other, likeness) => {
  expect(ownTimeOf(recordOf(lasting(one, other)), [[0], [1]], 0)).toMatchObject({ minutes: one, likeness });
});

test("a different time comes with its cause, and with no other", () => {
  const reasons = (record: PublishedRecord, member: number, split = [[0], [1, 2]]) =>
    ownTimeOf(record, split, member)?.reasons;
  const even = lasting(30, 30, 30);
  expect(reasons(recordOf(even, { shares: [1, 2] }, [50, 100]), 0)).toEqual([{ kind: "share", percent: 50 }]);
  expect(reasons(recordOf(even, { shares: [1, 2] }), 0)).toEqual([{ kind: "away", own: true }]);
  expect(reasons(recordOf(even, { shares: [1, 2] }), 1)).toEqual([{ kind: "away", own: false }]);
  expect(reasons(recordOf(even, { mechanism: "round-robin" }), 0)).toEqual([{ kind: "method" }]);

  // Being away must not be the whole story for somebody who then drew the most.
  expect(reasons(recordOf(even, { shares: [2, 3] }), 0, [[0, 1], [2]])).toMatchObject([
    { kind: "away" },
    { kind: "long-chore", target: 30 },
  ]);

  const lopsided = lasting(120, 10, 10);
  expect(reasons(recordOf(lopsided), 1)).toEqual([
    { kind: "long-chore", name: "C0", minutes: 120, target: 70 },
  ]);
  const driver = recordOf([{ ...lopsided[0], only: [0] }, ...lopsided.slice(1)]);
  expect(reasons(driver, 0)).toEqual([{ kind: "who-can", effect: "more", sure: ["C0"] }]);
  expect(reasons(driver, 1)).toEqual([{ kind: "who-can", effect: "less", sure: [] }]);
});

test("a large round's targets are kept, and never taken for another round's or another order's", () => {
  const members = Array.from({ length: 100 }, (_, member) => member);
  function termsOf(id: string, minutes: number) {
    const chores = Array.from({ length: 201 }, () => ({ minutes }));
    const mechanism = planRule({ mechanism: "fitted-pick", memberCount: 100, choreCount: 201, chores });
    return { round: { id }, mechanism, members, chores } as unknown as PublishedRecord["terms"];
  }
  const targets = targetsIn(termsOf("one", 10), members);
  expect(targetsIn(termsOf("one", 10), members)).toBe(targets);
  expect(targetsIn(termsOf("one", 10), members.toReversed())).toEqual(targets?.toReversed());
  expect(targetsIn(termsOf("other", 20), members)).not.toEqual(targets);
});

test("a round without minutes has no time", () => {
  expect(ownTimeOf(recordOf([{ name: "Bins" }]), [[0], []], 0)).toBeNull();
});

test("her ranking gets no credit for chores that it had no say over", () => {
  const { terms } = recordOf([
    { name: "Cook", minutes: 45 },
    { name: "Pet", minutes: 10, only: [0] },
    { name: "Dishes", minutes: 20 },
    { name: "Dishes", minutes: 20 },
    { name: "Bins", minutes: 5 },
    { name: "Drive", minutes: 60, only: [1] },
  ]);
  const ranking = [
    [0, 1],
    [2, 3, 4, 5],
  ];
  expect(winningsOf(terms, 0, [0, 1, 2], { ranking, piles: { happy: 2, ratherNot: 4 } })).toEqual({
    happy: 45,
    escaped: ["Bins"],
    landed: [{ name: "Dishes", times: 1, outOf: 2 }],
  });
  expect(winningsOf(terms, 0, [0, 1, 2], { ranking, piles: null })).toBeNull();
});

test("recalled chores rejoin their ties, or stand where they stood, and move nothing that she has just said", () => {
  const earlier = { happy: [["w"], ["a", "x"], ["y"], ["b"]], neutral: [["c"]], ratherNot: [["gone", "z"]] };
  const fresh = { happy: [["a"], ["b", "c"]], neutral: [], ratherNot: [] };
  const chores = [..."abcwxyz"].map((id) => ({ id }));
  expect(recallInto(fresh, earlier, chores)).toEqual({
    happy: [["w"], ["a", "x"], ["y"], ["b", "c"]],
    neutral: [],
    ratherNot: [["z"]],
  });
});
