import fc from "fast-check";
import { expect, test } from "vitest";
import { quotasForShares } from "../../../lib/allocation/mechanisms/parts/share-quotas.ts";
import { allocate, MECHANISM_NAMES, verifyRecord } from "../../../lib/index.ts";
import { failedIds, forge, hex, playRound } from "../../audit/rounds.ts";

const chores = ["a", "b", "c", "d", "e"];
const members = [{ name: "Ann" }, { name: "Ben" }, { name: "Kid", share: 0.5 }];

test("every quota is its exact proportion, rounded up or down, and they add up", () => {
  const shares = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1, maxLength: 12 });
  const owed = fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(shares, fc.nat(200), owed, (shares, choreCount, owed) => {
      const quotas = quotasForShares(shares, choreCount, owed);
      const total = shares.reduce((sum, share) => sum + share);
      expect(quotas.reduce((sum, quota) => sum + quota)).toBe(choreCount);
      for (const [member, quota] of quotas.entries()) {
        expect(Math.abs(quota * total - shares[member] * choreCount)).toBeLessThan(total);
      }
    }),
    { seed: 1 },
  );
});

test("the spare chore goes down the list, unless somebody is owed one", () => {
  expect([[], [-0.6, 0.4, 0.2]].map((owed) => quotasForShares([100, 100, 50], 6, owed))).toEqual([
    [3, 2, 1],
    [2, 3, 1],
  ]);
});

test("a quota stays with its member whichever turn she draws, and no ratio is claimed", () => {
  const turns = new Set<number>();
  for (let draw = 0; draw < 20; draw++) {
    const { assignments, order, quotas, guarantee } = allocate({ chores, members, seed: hex(`${draw}`) });
    expect(assignments.map(({ chores }) => chores.length)).toEqual([2, 2, 1]);
    expect(quotas).toEqual(order.map((name) => (name === "Kid" ? 1 : 2)));
    expect(guarantee).toEqual({ ratio: null, fraction: null, strategyproof: "always" });
    turns.add(order.indexOf("Kid"));
  }
  expect(turns.size).toBe(3);
});

test("no lie pays", () => {
  const ranking = fc.shuffledSubarray(chores, { minLength: 5 });
  fc.assert(
    fc.property(
      fc.array(ranking, { minLength: 4, maxLength: 4 }),
      fc.nat(),
      ([truth, lie, ...others], draw) => {
        function places(report: string[]) {
          const ranked = members.map((member, index) => ({ ...member, ranking: [report, ...others][index] }));
          const [own] = allocate({ chores, members: ranked, seed: hex(`${draw}`) }).assignments;
          return own.chores.map((chore) => truth.indexOf(chore)).sort();
        }
        const lied = places(lie);
        expect(places(truth).every((place, index) => place <= lied[index])).toBe(true);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("other mechanisms, other quotas and senseless shares are refused", () => {
  const input = { chores, members, seed: hex("seed") };
  for (const mechanism of MECHANISM_NAMES.filter(
    (name) => !["consecutive-pick", "fitted-pick"].includes(name),
  )) {
    expect(() => allocate({ ...input, mechanism })).toThrow(
      "Unequal shares work with consecutive-pick or fitted-pick only",
    );
  }
  expect(() => allocate({ ...input, quotas: "even" })).toThrow("Unequal shares set the quotas");
  expect(() => allocate({ ...input, members: [{ name: "Ann", share: 0 }] })).toThrow("members[0].share");
});

test("a record with shares verifies, and fails if its quotas are read by turn", () => {
  const { full, receipts } = playRound({
    mechanism: { name: "consecutive-pick", version: 1, quotas: [4, 2, 1], byMember: true },
  });
  expect(full.order).not.toEqual([0, 1, 2]);
  expect(failedIds(verifyRecord(full, receipts[0]))).toEqual([]);
  expect(failedIds(verifyRecord(forge(full, ({ terms }) => delete terms.mechanism.byMember)))).toContain(
    "sizes",
  );
});
