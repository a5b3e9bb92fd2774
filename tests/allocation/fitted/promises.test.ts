// What FittedPick promises, against oracles that share no code with it.
import { expect, test } from "vitest";
import { sharingsOf } from "../../../lib/allocation/mechanisms/fitted-pick.ts";
import { draw, targetsOf } from "../../../lib/allocation/rule.ts";
import { liePays, maximinShare, range, seedFrom, sum, weakOrders } from "../oracles.ts";
import { below, words } from "../reference.ts";
import { inputOf, ruleOf } from "./engine.ts";
import { allSharings, can, isPlain, keepMost, minutesIn, roundsOf, targetsByHand } from "./oracles.ts";

const TINY = { members: [2, 3], chores: [2, 3], minutes: [1, 2, 3] } as const;
const SMALL = { members: [2, 4], chores: [2, 4], minutes: [1, 2, 5, 9] } as const;
const HOUSEHOLD = { members: [1, 7], chores: [1, 25], minutes: [5, 10, 20, 30, 45, 90] } as const;

/** Her minutes of each chore, added up over the runs: her expectation, but for a constant factor. */
function minutesOverRuns(rule, input, member) {
  const runs = sharingsOf(rule, input);
  return range(input.choreCount).map((chore) => sum(runs.map((run) => run[member][chore])));
}

/** Rates that fit her ranking: the same within a tie, and never falling from one tie to the next. */
function ratesFor(ranking, label) {
  const stream = words(seedFrom(label), "rates");
  const rates = [];
  let rate = 0;
  for (const tier of ranking) {
    rate += [0, 0, 1, 1, 3, 20][below(stream, 6)];
    for (const chore of tier) rates[chore] = rate;
  }
  return rates;
}

test("the targets, and what each tie gets in each run, are those found by listing every sharing", () => {
  for (const round of roundsOf("listed", 50, TINY).filter((round) => !isPlain(round))) {
    const { shares, rankings } = round;
    const isAlike = round.chores.every(({ minutes }) => minutes === round.chores[0].minutes);
    const unit = isAlike ? round.chores[0].minutes : 1;
    const chores = round.chores.map((chore) => ({ ...chore, minutes: chore.minutes / unit }));
    const [n, rule] = [shares.length, ruleOf(round)];
    const { order } = draw(rule, inputOf(round));
    const all = allSharings(chores, n);
    const targets = targetsByHand(all, shares, order);
    expect(targetsOf(rule, order)).toEqual(targets.map((target) => target * unit));

    for (const [run, found] of sharingsOf(rule, inputOf(round)).entries()) {
      let left = all.filter((sharing) =>
        targets.every((target, member) => minutesIn(sharing, member) === target),
      );
      for (const turn of range(n)) {
        const member = order[(run + turn) % n];
        for (const tier of rankings[member]) left = keepMost(left, member, tier);
      }
      expect(left).toContainEqual(chores.map((_, chore) => found.map((hers) => hers[chore] / unit)));
    }
  }
});

test("no lie, ties included, lowers a member's expected cost for any rates that fit her ranking", () => {
  const counts = { lies: 0, changing: 0, paying: 0 };
  const reports = range(5).map((choreCount) => choreCount > 0 && weakOrders(choreCount));
  const rounds = [...roundsOf("lies", 8, SMALL), ...roundsOf("plain lies", 2, { ...SMALL, isPlain: true })];
  for (const round of rounds) {
    const [rule, input] = [ruleOf(round), inputOf(round)];
    const rankings = reports[input.choreCount];
    for (const member of range(round.shares.length)) {
      const outcomes = rankings.map((ranking) =>
        minutesOverRuns(rule, { ...input, rankings: input.rankings.with(member, ranking) }, member),
      );
      // Each ranking is the truth in turn, and every other one a lie.
      for (const [truth, honest] of outcomes.entries()) {
        for (const lying of outcomes.toSpliced(truth, 1)) {
          counts.lies++;
          if (String(lying) !== String(honest)) counts.changing++;
          if (sum(lying) !== sum(honest) || liePays(rankings[truth], honest, lying)) counts.paying++;
        }
      }
    }
  }
  if (process.env.EVENHAND_TEST_SWEEP) console.info(rounds.length, "rounds", counts);
  expect(counts.paying).toBe(0);
  expect(counts.changing).toBeGreaterThan(counts.lies / 3);
});

test("over many seeds, she holds each chore as often as the runs' sharings say", () => {
  const SEEDS = 256;
  for (const round of roundsOf("often", 2, { ...SMALL, members: [3, 3], chores: [4, 4] })) {
    const rule = ruleOf(round);
    const gaps = round.shares.map(() => round.chores.map(() => 0));
    for (const label of range(SEEDS)) {
      const input = { ...inputOf(round), seed: seedFrom(`${round.seed} ${label}`) };
      const [{ bundles }, runs] = [draw(rule, input), sharingsOf(rule, input)];
      for (const [member, hers] of gaps.entries()) {
        for (const [chore, { minutes }] of round.chores.entries()) {
          const chance = sum(runs.map((run) => run[member][chore])) / (minutes * runs.length);
          hers[chore] += Number(bundles[member].includes(chore)) - chance;
        }
      }
    }
    // Five standard deviations of a fair coin, which varies most.
    expect(Math.max(...gaps.flat().map(Math.abs))).toBeLessThan(2.5 * Math.sqrt(SEEDS));
  }
});

test("every draw keeps the rules, and everyone is less than the longest chore from her target", () => {
  const rounds = [
    ...roundsOf("rules", 120, HOUSEHOLD),
    ...roundsOf("many", 6, { ...HOUSEHOLD, members: [25, 40], chores: [10, 90] }),
  ];
  for (const round of rounds) {
    const { chores } = round;
    const rule = ruleOf(round);
    const { order, bundles } = draw(rule, inputOf(round));
    const holders = chores.map((facts, chore) =>
      order.filter((member) => bundles[member].includes(chore) && can(facts, member)),
    );
    expect(holders.map(({ length }) => length)).toEqual(chores.map(({ people }) => people));
    expect(bundles.flat()).toHaveLength(holders.flat().length);

    const targets = targetsOf(rule, order);
    expect(sum(targets)).toBeCloseTo(sum(chores.map(({ minutes, people }) => minutes * people)));
    const gaps = bundles.map((bundle, member) =>
      Math.abs(sum(bundle.map((chore) => chores[chore].minutes)) - targets[member]),
    );
    expect(Math.max(...gaps)).toBeLessThan(Math.max(...chores.map(({ minutes }) => minutes)));
  }
});

test("in a plain round every draw is within 2 - 1/n of her maximin share", () => {
  for (const round of roundsOf("maximin", 200, {
    members: [2, 5],
    chores: [1, 10],
    minutes: [1, 15],
    isPlain: true,
  })) {
    const n = round.shares.length;
    for (const [member, bundle] of draw(ruleOf(round), inputOf(round)).bundles.entries()) {
      for (const trial of range(3)) {
        const costs = ratesFor(round.rankings[member], `${round.seed} ${member} ${trial}`);
        const load = sum(bundle.map((chore) => costs[chore]));
        expect(n * load).toBeLessThanOrEqual((2 * n - 1) * maximinShare(costs, n));
      }
    }
  }
});

test("among equals, she is on average no worse off than with an equal part of every chore", () => {
  for (const { chores: given, ...round } of roundsOf("equal part", 100, HOUSEHOLD)) {
    const n = round.shares.length;
    const chores = given.map(({ minutes }) => ({ minutes }));
    // Her target is rounded to a minute, except in a plain round.
    const slack = chores.every(({ minutes }) => minutes === chores[0].minutes) ? 0 : 1;
    const runs = sharingsOf(ruleOf({ chores, shares: Array(n).fill(1) }), inputOf({ ...round, chores }));
    for (const [member, ranking] of round.rankings.entries()) {
      // Any rates that fit her ranking are sums of these: 1 for the chores from some tie on, and 0 for the rest.
      for (const first of range(ranking.length)) {
        const minded = ranking.slice(first).flat();
        const hers = sum(runs.map((run) => sum(minded.map((chore) => run[member][chore])))) / runs.length;
        expect(hers).toBeLessThanOrEqual(
          sum(minded.map((chore) => chores[chore].minutes)) / n + slack + 1e-9,
        );
      }
    }
  }
});
