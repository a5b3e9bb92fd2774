import { describe, expect, test } from "vitest";
import { beaconTime } from "../../lib/audit/quicknet.ts";
import { verifyArchive, verifyRecord } from "../../lib/index.ts";
import { archiveOf, BEACON_123, failedIds, forge, playRound, RULES, type Setting } from "./rounds.ts";

const at = (ms: number) => new Date(ms).toISOString();
const timesOf = (record) => verifyRecord(record).checks.find(({ id }) => id === "times");
const endedAt = (record, ms: number) => forge(record, (copy) => (copy.endedAt = at(ms)));

const DUE = beaconTime(123).getTime();
const DEADLINE = DUE - 61_000;
const TIMED = { openedAt: at(DUE - 3_600_000), deadline: at(DEADLINE) };

describe.each<[string, Setting]>([
  ["with a beacon", { beacon: BEACON_123 }],
  ["without one", { terms: TIMED }],
])("a cancelled round %s", (_, setting) => {
  const { record } = playRound({ ...setting, cancelled: true });

  test("verifies up to the last instant before its deadline", () => {
    expect(failedIds(verifyRecord(endedAt(record, DEADLINE - 1)))).toEqual([]);
  });

  test.each([DEADLINE, DEADLINE + 1, DUE])("fails at %i, alone and in an archive", (ms) => {
    const late = endedAt(record, ms);
    expect(failedIds(verifyRecord(late))).toEqual(["times"]);
    expect(timesOf(late)?.detail).toMatch(/cancelled at .* only before its deadline/);
    expect(failedIds(verifyArchive(archiveOf([late])))).toEqual(["records"]);
  });

  test("that opened at its very deadline may end then, and no later", () => {
    const instant = forge(record, ({ terms }) => (terms.openedAt = terms.deadline));
    expect(timesOf(endedAt(instant, DEADLINE))?.status).toBe("passed");
    expect(timesOf(endedAt(instant, DEADLINE + 1))?.status).toBe("failed");
  });
});

describe("a round published with a beacon", () => {
  const { record } = playRound({ beacon: BEACON_123 });

  test("passes from the instant of its beacon, and fails before its deadline", () => {
    expect(timesOf(endedAt(record, DUE))?.status).toBe("passed");
    expect(timesOf(endedAt(record, DEADLINE - 1))?.status).toBe("failed");
  });

  // The first release wrote the later of its clock and the deadline.
  test.each([DEADLINE, DEADLINE + 1, DUE - 1])("dated %i, between the two, fails", (ms) => {
    const early = endedAt(record, ms);
    expect(timesOf(early)).toMatchObject({
      status: "failed",
      detail: expect.stringContaining(`not out until ${at(DUE)}`),
    });
    expect(verifyRecord(early).ok).toBe(false);
  });

  test("fails if the beacon was out when it opened", () => {
    const opened = forge(record, ({ terms }) => (terms.openedAt = at(DUE)));
    expect(failedIds(verifyRecord(opened))).toContain("times");
    const moved = forge(opened, ({ terms }) => (terms.deadline = at(DUE + 1)));
    expect(failedIds(verifyRecord(endedAt(moved, DUE + 120_000)))).toContain("beacon-round");
  });

  test("fails, and does not throw, if the terms name a beacon beyond all dates", () => {
    const far = forge(record, ({ terms }) => (terms.beacon.round = Number.MAX_SAFE_INTEGER));
    expect(failedIds(verifyRecord(far))).toContain("beacon-round");
  });
});

test("a round without a beacon may be published before its deadline", () => {
  expect(timesOf(endedAt(playRound({ terms: TIMED }).record, DEADLINE - 1))?.status).toBe("passed");
});

test.each([
  [RULES.rota, ["1-1", "2-4", "6-9"], undefined],
  [
    RULES.rota,
    ["1-2", "2-4", "5-9"],
    "Period 2 begins on 2020-01-02, but the one before it lasts until 2020-01-02.",
  ],
  [RULES.rota, ["1-1", "2-4"], "The terms give 2 periods for 3 splits."],
  [RULES["rotating-pick"], ["1-1", "2-4"], "The terms give 2 periods for 1 split."],
  [RULES["round-robin"], ["2-1"], "Period 1 ends on 2020-01-01, before it begins on 2020-01-02."],
])("periods %#", (mechanism, days, detail) => {
  const periods = days.map(([from, , to]) => ({ from: `2020-01-0${from}`, to: `2020-01-0${to}` }));
  const check = timesOf(playRound({ mechanism, terms: { periods } }).record);
  expect([check?.status, check?.detail]).toEqual([detail ? "failed" : "passed", detail]);
});
