// The steps of the draw, one by one. Its promises are tested in ../fitted.
import fc from "fast-check";
import { expect, test } from "vitest";
import { colourRuns } from "../../../lib/allocation/mechanisms/fitted/blocks.ts";
import { evenOut } from "../../../lib/allocation/mechanisms/fitted/evening.ts";
import { planFitted } from "../../../lib/allocation/mechanisms/fitted/fitted-rule.ts";
import { roundSharing } from "../../../lib/allocation/mechanisms/fitted/rounding.ts";
import { playRuns } from "../../../lib/allocation/mechanisms/fitted/runs.ts";
import { findTargets } from "../../../lib/allocation/mechanisms/fitted/targets.ts";
import { tiesOf, workOf } from "../../../lib/allocation/mechanisms/fitted/work.ts";
import { draw, fillMinutes, planRule, targetsOf } from "../../../lib/allocation/rule.ts";
import { forAll, range, rankingsOf, seedFrom, seeds, sum } from "../oracles.ts";

const roundsOf = (memberCount, choreCount, longest) =>
  fc.record({
    memberCount: fc.constant(memberCount),
    choreCount: fc.constant(choreCount),
    shares: fc.array(fc.constantFrom(0.001, 1, 1, 1, 2, 3, 1e6), {
      minLength: memberCount,
      maxLength: memberCount,
    }),
    chores: fc.array(
      fc.subarray(range(memberCount), { minLength: 1 }).chain((only) =>
        fc.record({
          minutes: fc.integer({ min: 1, max: longest }),
          people: fc.oneof(fc.constant(1), fc.integer({ min: 1, max: only.length })),
          only: fc.constantFrom(only, range(memberCount)),
          day: fc.constantFrom(undefined, 0, 1),
        }),
      ),
      { minLength: choreCount, maxLength: choreCount },
    ),
    circle: fc.shuffledSubarray(range(memberCount), { minLength: memberCount }),
    rankings: fc.array(rankingsOf(choreCount), { minLength: memberCount, maxLength: memberCount }),
    seed: seeds,
  });

const rounds = (mostChores, longest) =>
  fc
    .tuple(fc.integer({ min: 2, max: 5 }), fc.integer({ min: 1, max: mostChores }))
    .chain(([memberCount, choreCount]) => roundsOf(memberCount, choreCount, longest));

function play(round) {
  const work = workOf(planFitted(round), round.memberCount);
  const ties = round.rankings.map((ranking, member) => tiesOf(work, member, ranking));
  const { targets, sharing } = findTargets(work, round.circle);
  return { work, ties, targets, sharings: [...playRuns(sharing, { ...round, ties })] };
}

const holdersOf = ({ firstPlace }, holders, chore) => [
  ...holders.subarray(firstPlace[chore], firstPlace[chore + 1]),
];

/** Laid out like a sharing. */
const minutesIn = (work, holders) =>
  range(work.memberCount).flatMap((member) =>
    range(work.choreCount).map((chore) =>
      holdersOf(work, holders, chore).includes(member) ? work.minutes[chore] : 0,
    ),
  );

function keepsRules({ chores }, { work, targets }, holders) {
  const minutes = minutesIn(work, holders);
  const loadOf = (member) => sum(minutes.slice(member * chores.length, (member + 1) * chores.length));
  return (
    targets.every((target, member) => Math.abs(loadOf(member) - target) < Math.max(...work.minutes)) &&
    chores.every(({ people, only }, chore) => {
      const members = new Set(holdersOf(work, holders, chore));
      return members.size === people && [...members].every((member) => only.includes(member));
    })
  );
}

test("the targets are what handing out the minutes one by one gives", () => {
  forAll(rounds(6, 9), (round) => {
    const { chores, circle, shares } = round;
    const { work, targets } = play(round);
    fc.pre(!work.isPlain);
    const groups = range(2 ** circle.length).map((bits) => circle.filter((member) => (bits >> member) & 1));
    const mostFor = (group) =>
      sum(
        chores.map(
          ({ people, only }, chore) =>
            work.minutes[chore] * Math.min(people, group.filter((member) => only.includes(member)).length),
        ),
      );
    const given = circle.map(() => 0);
    const hasRoom = (group) => sum(group.map((member) => given[member])) < mostFor(group);
    const key = (member, other) => (2 * given[member] + 1) * Math.round(1_000 * shares[other]);
    while (hasRoom(circle)) {
      const able = circle.filter((member) =>
        groups.every((group) => !group.includes(member) || hasRoom(group)),
      );
      given[able.reduce((best, member) => (key(member, best) < key(best, member) ? member : best))]++;
    }
    expect(targets).toEqual(given);
  });
});

test("with the most minutes and the largest shares, the odd minute goes to the slightly larger share", () => {
  const minutes = [5_999, ...range(1_999).map(() => 6_000)];
  const shares = [999_999_999, 1_000_000_000];
  const rule = { name: "fitted-pick", version: 1, minutes, shares };
  const total = sum(minutes);
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    expect(targetsOf(rule, order)).toEqual([(total - 1) / 2, (total + 1) / 2]);
  }
});

test("over all its branches, rounding keeps each pair's expected minutes, and every branch keeps the rules", () => {
  let mostBranches = 0;
  forAll(rounds(6, 12), (round) => {
    const played = play(round);
    const [held] = played.sharings;
    const branches = [];
    for (const scripts = [[]]; scripts.length > 0;) {
      const script = scripts.pop();
      const odds = { chances: 1n, outOf: 1n };
      let step = 0;
      const holders = roundSharing(played.work, held, (chances, outOf) => {
        if (step === script.length) {
          scripts.push([...script, false]);
          script.push(true);
        }
        odds.chances *= BigInt(script[step] ? chances : outOf - chances);
        odds.outOf *= BigInt(outOf);
        return script[step++];
      });
      expect(keepsRules(round, played, holders)).toBe(true);
      branches.push({ ...odds, minutes: minutesIn(played.work, holders) });
    }
    const whole = [...new Set(branches.map(({ outOf }) => outOf))].reduce((left, right) => left * right);
    const expected = Array.from(held, (_, pair) =>
      branches.reduce(
        (total, { chances, outOf, minutes }) => total + (BigInt(minutes[pair]) * chances * whole) / outOf,
        0n,
      ),
    );
    expect(expected).toEqual(Array.from(held, (minutes) => BigInt(minutes) * whole));
    mostBranches = Math.max(mostBranches, branches.length);
  });
  expect(mostBranches).toBeGreaterThan(8);
});

const madePlain = (round) => ({
  ...round,
  shares: undefined,
  chores: round.chores.map(({ day }) => ({ day, people: 1, only: range(round.memberCount) })),
});

test.each([
  ["any round", rounds(12, 60)],
  ["a plain round", rounds(12, 1).map(madePlain)],
])("in %s, evening out keeps how often each member has each chore, and the rules", (_, arbitrary) => {
  let changed = 0;
  forAll(
    arbitrary,
    (round) => {
      const played = play(round);
      const { work, ties, sharings } = played;
      const tickets = (splits) =>
        range(work.choreCount).map((chore) =>
          splits.flatMap((split) => holdersOf(work, split, chore)).sort(),
        );
      const runs = sharings.map((held, run) => roundSharing(work, held, () => run % 2 === 0));
      const before = tickets(runs);
      const splits = work.isPlain ? colourRuns(work, ties, runs) : runs;
      const uneven = splits.join(" ");
      evenOut(work, played, splits);
      if (splits.join(" ") !== uneven) changed++;
      expect(tickets(splits)).toEqual(before);
      expect(splits.every((split) => keepsRules(round, played, split))).toBe(true);
    },
    60,
  );
  expect(changed).toBeGreaterThan(5);
});

test.each([[[1, 1, 1]], [[45, 20, 30]]])(
  "daily chores of %j minutes never all fall to one of three who do not mind",
  (lengths) => {
    const chores = lengths.flatMap((minutes) => range(7).map((day) => ({ minutes, day })));
    const rule = planRule({ mechanism: "fitted-pick", memberCount: 3, choreCount: 21, chores });
    for (const seed of range(20).map(seedFrom)) {
      const { bundles } = draw(rule, { choreCount: 21, rankings: [[], [], []], seed });
      const perDay = bundles.flatMap((bundle) =>
        range(7).map((day) => bundle.filter((chore) => chore % 7 === day).length),
      );
      expect(Math.max(...perDay)).toBeLessThan(3);
    }
  },
);

test("progress only rises, and ends at 1", () => {
  const rule = planRule({ mechanism: "fitted-pick", memberCount: 2, choreCount: 3 });
  const fractions = [];
  draw(rule, {
    choreCount: 3,
    rankings: [[], []],
    seed: seedFrom(0),
    onProgress: (done) => fractions.push(done),
  });
  expect(fractions).toEqual(fractions.toSorted((left, right) => left - right));
  expect(fractions.at(-1)).toBe(1);
});

test("a chore without minutes gets the lower median", () => {
  expect(fillMinutes([100, null, 5, 20, undefined, 30])).toEqual([100, 20, 5, 20, 20, 30]);
  expect(fillMinutes([null, undefined])).toBeNull();
});

test.each([
  [{ people: 2, only: [1, 1] }, "Chore 2 needs 2 people, but only 1 can do it."],
  [{ only: [] }, "Chore 2 needs 1 person, but nobody can do it."],
  [{ only: [3] }, "Chore 2 is for 3, but the 3 members are numbered from 0."],
  [{ minutes: 6_001 }, "Chore 2 must take a whole number of minutes from 1 to 6,000, not 6001."],
  [{ day: -1 }, "Chore 2 must fall on a day from 0 to 1,000,000, not -1."],
])("planning refuses the chore %j, and names it", (chore, message) => {
  const plan = { mechanism: "fitted-pick", memberCount: 3, choreCount: 2, chores: [{ minutes: 5 }, chore] };
  expect(() => planRule(plan)).toThrow(expect.objectContaining({ message, field: "chores.1" }));
});
