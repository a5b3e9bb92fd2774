import fc from "fast-check";
import { expect, test } from "vitest";
import { verifyRecord } from "../../lib/index.ts";
import { isPlain, roundsOf } from "../allocation/fitted/oracles.ts";
import { range } from "../allocation/oracles.ts";
import { failedIds, failures, FITTED, fittedSetting, forge, PLAIN, playRound, uuid } from "./rounds.ts";

const numbers = ({ checks }, wanted) =>
  checks.filter(({ status }) => status === wanted).map(({ number }) => number);
const checkOf = ({ checks }, id) => checks.find((check) => check.id === id);
const { record, full, receipts } = playRound(FITTED);

test("every honest round passes at every depth", () => {
  const shape = { members: [1, 6], chores: [1, 12], minutes: [5, 10, 20, 45] } as const;
  const rounds = [...roundsOf("honest", 60, shape), ...roundsOf("plain", 30, { ...shape, isPlain: true })];
  for (const round of rounds) {
    const { chores, shares, rankings, seed } = round;
    const played = playRound({
      ...fittedSetting(chores, shares),
      members: shares.map(() => "Sam"),
      rankings: rankings.map((ranking) => (ranking.length > 1 ? ranking : null)),
      secret: seed,
    });
    expect(failures(verifyRecord(played.full))).toEqual([]);
    for (const receipt of played.receipts.filter(Boolean)) {
      const verification = verifyRecord(played.record, receipt);
      expect(failures(verification)).toEqual([]);
      expect(checkOf(verification, "receipt-chores").status).toBe(isPlain(round) ? "passed" : "not-possible");
    }
  }
});

test("no check passes on a ranking that it could not judge", () => {
  expect(numbers(verifyRecord(record), "passed")).toEqual([1, 2, 3, 4, 5, 6, 9, 10, 28, 29, 30, 31]);
  for (const receipt of [undefined, receipts[0]]) {
    expect(checkOf(verifyRecord(record, receipt), "receipt-chores")).toMatchObject({
      status: "not-possible",
      detail: expect.stringContaining("only the full record"),
    });
  }
  expect(checkOf(verifyRecord(full, receipts[0]), "receipt-chores")).toBeUndefined();
  expect(numbers(verifyRecord(playRound(PLAIN).record), "passed")).toEqual([
    1, 2, 3, 4, 5, 6, 9, 10, 11, 15, 28, 30, 31,
  ]);
  const cancelled = playRound({ ...FITTED, cancelled: true }).record;
  expect(numbers(verifyRecord(cancelled), "passed")).toEqual([1, 2, 3, 4, 5, 28]);
});

test.each([
  ["“Bins” on 2026-01-06 was shown with 5 minutes, but the rules count 10.", 3, { minutes: 5 }],
  ["“Plants” was shown with no minutes, but the rules count 15.", 6, { minutes: undefined }],
  ["“Cellar” was shown as a chore for 3, but the rules give it to 2.", 5, { people: 3 }],
  ["“Cellar” was shown as a chore for 1, but the rules give it to 2.", 5, { people: undefined }],
  ["put “Bins” on 2026-01-05 on another day", 3, { day: "2026-01-05" }],
  ["put “Bins” on 2026-01-09 on another day", 3, { day: "2026-01-09" }],
  ["put “Bins” on another day", 3, { day: undefined }],
  ["put “Plants” on 2026-01-09 on another day", 6, { day: "2026-01-09" }],
])("the terms must show what the rule holds: %s", (detail, chore, change) => {
  const forged = forge(record, ({ terms }) => Object.assign(terms.chores[chore], change));
  expect(checkOf(verifyRecord(forged), "chore-facts").detail).toContain(detail);
});

test("another mechanism may show minutes and days, but no chore for several", () => {
  const shown = (facts) => range(7).map((index) => ({ id: uuid(index), name: "Shift", ...facts }));
  const verify = (facts) => verifyRecord(playRound({ terms: { chores: shown(facts) } }).full);
  expect(failedIds(verify({ minutes: 5, day: "2026-01-05", time: "18:30" }))).toEqual([]);
  expect(failedIds(verify({ people: 2 }))).toEqual(["chore-facts", "people"]);
  expect(failedIds(verify({ time: "24:00" }))).toEqual(["format"]);
});

test("time may be off by less than the longest chore, and by no more", () => {
  const timed = playRound({
    ...fittedSetting([10, 9, 1, 10, 10, 10, 10].map((minutes) => ({ minutes }))),
    rankings: [[], [], []],
  }).record;
  const detailFor = (assignments) =>
    checkOf(verifyRecord(forge(timed, (copy) => Object.assign(copy, { assignments }))), "even-time").detail;
  expect(
    detailFor([
      [0, 1, 3],
      [2, 4],
      [5, 6],
    ]),
  ).toBeUndefined();
  expect(detailFor([[0, 1, 2, 3], [4], [5, 6]])).toContain("“Ann” got 30 minutes");
  expect(detailFor([[0], [1, 2, 3, 4], [5, 6]])).toContain("“Ann” got 10 minutes");
});

test("any rule at all is judged without throwing, and nothing is drawn from one that does not fit", () => {
  const odd = [0, 1, 2, 3, 4, 7, 400, 6_000, 6_001, 1e9, 2 ** 31, 2 ** 32, 2 ** 53 - 1, -1, 0.5];
  const entries = fc.constantFrom(...odd, null, "", "0", "1", "7", "8", "f", "07", "g", "f".repeat(300));
  const edits = fc.tuple(fc.constantFrom("minutes", "people", "only", "days", "shares"), fc.nat(7), entries);
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(edits, { minLength: 1, maxLength: 2 }), (changes) => {
      const forged = forge(full, ({ terms }) => {
        for (const [key, place, value] of changes) {
          const list = terms.mechanism[key];
          list[Math.min(place, list.length)] = value;
        }
      });
      outcomes.add(failedIds(verifyRecord(forged, receipts[0]))[0]);
    }),
    { seed: 4, numRuns: 600 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(["format", "structure", "seed"]));
});

test("the largest record can be read", () => {
  const [n, m] = [1_000, 2_000];
  const facts = range(m).map((chore) => ({
    name: `Shift ${chore % 50}`,
    minutes: 30,
    people: 50,
    day: chore % 31,
    only: range(50).map((place) => (50 * chore + place) % n),
  }));
  const { terms, mechanism } = fittedSetting(facts, Array(n).fill(1));
  // Those who can are just enough, so the result is known without a draw.
  const largest = forge(record, (copy) => {
    const members = range(n).map((member) => ({ id: uuid(member), name: "Sam", share: 100 }));
    Object.assign(copy.terms, terms, { mechanism, members });
    copy.ballots = members.map(() => record.ballots[0]);
    copy.order = range(n);
    copy.assignments = range(n).map((member) =>
      range(m).filter((chore) => chore % 20 === Math.floor(member / 50)),
    );
  });
  expect(failedIds(verifyRecord(largest))).toEqual(["seed", "order"]);
});
