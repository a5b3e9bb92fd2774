import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { quotasForShares } from "../../lib/allocation/mechanisms/parts/share-quotas.ts";
import { planRule } from "../../lib/allocation/rule.ts";
import { addDays } from "../../lib/common/days.ts";
import { database } from "../../lib/platform/database.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { datedTitle } from "../../lib/rounds/planning/dated-title.ts";
import { lineUp, rulePlanOf } from "../../lib/rounds/planning/line-up.ts";
import { proposePlan } from "../../lib/rounds/planning/propose-plan.ts";
import {
  balancesAfter,
  claimsOn,
  roundsForgotten,
  seriesOf,
  type SharedRound,
} from "../../lib/rounds/planning/spare-chores.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold } from "../support/people.ts";
import { CHORES, openEverything } from "../support/rounds.ts";

function sum(numbers: number[]) {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Plays rounds as opening does. Members go by their place. */
function groupWith(shares: number[]) {
  const ids = shares.map((_, place) => `${place}`);
  const history: SharedRound[] = [];
  const totals = shares.map(() => 0);
  const exact = shares.map(() => 0);
  let opened = 0;
  function play(series: string, choreCount: number, absent: number[] = [], cancelled = false) {
    const claims = claimsOn(balancesAfter(history, ids), series, opened++);
    const home = [...shares.keys()].filter((place) => !absent.includes(place));
    const theirs = home.map((place) => shares[place]);
    const quotas = quotasForShares(
      theirs,
      choreCount,
      home.map((place) => claims[place]),
    );
    if (cancelled) return quotas;
    history.push({
      series,
      members: home.map((place, at) => ({ id: ids[place], share: shares[place], quota: quotas[at] })),
    });
    home.forEach((place, at) => {
      totals[place] += quotas[at];
      exact[place] += (shares[place] * choreCount) / sum(theirs);
    });
    return quotas;
  }
  return { play, history, totals, exact };
}

test("through any schedules, absences and cancellations, equals stay within a chore and all near their share", () => {
  const round = fc.record({
    series: fc.nat(2),
    absent: fc.subarray([2, 3, 4, 5], { maxLength: 2 }),
    pairAway: fc.nat(9),
    cancelled: fc.nat(9),
  });
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(25, 50, 60, 100, 150), { minLength: 4, maxLength: 7 }),
      fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 3, maxLength: 3 }),
      fc.array(round, { minLength: 60, maxLength: 60 }),
      ([twins, ...others], sizes, rounds) => {
        const { play, totals, exact } = groupWith([twins, twins, ...others]);
        for (const { series, absent, pairAway, cancelled } of rounds) {
          play(`${series}`, sizes[series], pairAway === 5 ? [0, 1] : absent, cancelled === 5);
          expect(Math.abs(totals[0] - totals[1])).toBeLessThanOrEqual(1);
          expect(Math.max(...totals.map((total, place) => Math.abs(total - exact[place])))).toBeLessThan(2);
        }
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ["from the start", []],
  ["after one of them was away", [2]],
])("two half-timers share the spare chores of each of two schedules, %s", (_, absent) => {
  const { play } = groupWith([100, 50, 50]);
  play("by hand", 5, absent);
  const weeks = Array.from({ length: 52 }, () => [play("kitchen", 6), play("garden", 2)]);
  const [kitchen, garden] = [0, 1].map((series) =>
    sum(weeks.map((week) => week[series][1] - week[series][2])),
  );
  expect(Math.abs(kitchen + garden)).toBeLessThanOrEqual(1);
  expect(Math.max(Math.abs(kitchen), Math.abs(garden))).toBeLessThanOrEqual(4);
});

test("a year's unfairness is not paid back for more than a few rounds", () => {
  const { play, history } = groupWith([100, 50, 50]);
  const members = [3, 2, 1].map((quota, place) => ({ id: `${place}`, share: place ? 50 : 100, quota }));
  history.push(...Array(52).fill({ series: "old", members }));
  const halfTimer = Array.from({ length: 12 }, () => play("old", 6)[1]);
  expect(halfTimer.slice(0, 4)).toEqual([1, 1, 1, 1]);
  expect(sum(halfTimer.slice(4))).toBe(12);
});

test("the history that is read stays short for a large group, and whole for a household's first years", () => {
  for (let opened = 0; opened < 3_000; opened++) {
    expect(opened - roundsForgotten(opened, 3_000)).toBeLessThan(64);
    expect(opened - roundsForgotten(opened, 3_000)).toBeGreaterThanOrEqual(Math.min(opened, 32));
  }
  expect([1_023, 1_024].map((opened) => roundsForgotten(opened, 20))).toEqual([0, 512]);
});

test("a schedule's rounds form one series, whatever their dates", () => {
  const names = ["Chores", "Garden, 1st floor", "x".repeat(100)];
  const days = Array.from({ length: 53 }, (_, week) => addDays("2027-01-04", 7 * week));
  const series = names.flatMap((name) => days.map((day) => seriesOf(datedTitle(name, day), [{ id: "a" }])));
  expect(new Set(series).size).toBe(names.length);
});

describe("in a group", () => {
  useTestDatabase();

  async function makeShared() {
    const { groupId, people } = await makeHousehold({ chores: CHORES });
    await database().member.update({ where: { id: people[2].memberId }, data: { share: 50 } });
    const ann = people[0].actor;
    async function open(changes = {}) {
      const { id, terms } = await openEverything(ann, groupId, changes);
      return { id, rule: terms.mechanism, quotas: "quotas" in terms.mechanism ? terms.mechanism.quotas : [] };
    }
    return { ann, groupId, open };
  }

  test("a year of six chores for 100, 100 and 50 comes to 125, 125 and 62, each round as its form showed", async () => {
    const { ann, groupId, open } = await makeShared();
    const totals = [0, 0, 0];
    for (let week = 0; week < 52; week++) {
      const { plan: proposed, roster } = await proposePlan(ann, groupId);
      const plan = { ...proposed, mechanism: "consecutive-pick" } as const;
      const { rule, quotas } = await open();
      expect(rule).toEqual(planRule(rulePlanOf(plan, lineUp(plan, roster), roster)));
      quotas.forEach((quota, place) => (totals[place] += quota));
    }
    expect(totals).toEqual([125, 125, 62]);
  });

  test("cancelled rounds, and those that treat everyone alike, leave the balances alone", async () => {
    const { ann, groupId, open } = await makeShared();
    await open();
    const { balances } = (await proposePlan(ann, groupId)).roster;
    expect([...(balances?.overall ?? [])].sort()).toEqual([-600_000, 200_000, 400_000]);
    await cancelRound(ann, (await open()).id);
    await open({ equalShares: true, title: '"byMember":true' });
    expect((await proposePlan(ann, groupId)).roster.balances).toEqual(balances);
  });
});
