import { describe, expect, test } from "vitest";
import { dealPool, defaultDecline, firstDeal } from "../../../lib/allocation/mechanisms/random-decline.ts";
import { draw } from "../../../lib/allocation/rule.ts";
import { liePays, permutations, range, seedFrom } from "../oracles.ts";

const ruleWith = (decline) => ({ name: "random-decline", version: 1, decline });

/** n² times the chance that each member gets each chore: n(1 - d) + b. */
function formulaOdds(rankings, decline) {
  const declines = (ranking, chore) => ranking.indexOf(chore) >= ranking.length - decline;
  return rankings.map((ranking) =>
    range(ranking.length).map(
      (chore) =>
        (declines(ranking, chore) ? 0 : rankings.length) +
        rankings.filter((other) => declines(other, chore)).length,
    ),
  );
}

/** The share of the splits in which each member has each chore, times n². */
function oddsIn(splits) {
  const memberCount = splits[0].length;
  const counts = range(memberCount).map(() => splits[0].flat().map(() => 0));
  for (const bundles of splits) {
    bundles.forEach((bundle, member) => bundle.forEach((chore) => counts[member][chore]++));
  }
  return counts.map((row) => row.map((count) => (count * memberCount ** 2) / splits.length));
}

describe("over every first deal and every order of three members and four chores", () => {
  const seedOfDeal = new Map(
    range(1_000)
      .map(seedFrom)
      .map((seed) => [firstDeal(seed, 3, 4).join(), seed]),
  );
  const orders = permutations(range(3));
  const reports = permutations(range(4));
  const others = [
    [0, 1, 2, 3],
    [3, 0, 1, 2],
  ];

  function exactOdds(rankings, decline) {
    return oddsIn(
      [...seedOfDeal.values()].flatMap((seed) => {
        const { deal, pool } = draw(ruleWith(decline), { choreCount: 4, rankings, seed }).trace;
        return orders.map((order) => dealPool(seed, order, deal, pool));
      }),
    );
  }

  test.each([1, 2, 3])("declining %d, the odds are exactly the formula's and no lie pays", (decline) => {
    expect(seedOfDeal.size).toBe(3 ** 4);
    const member = decline - 1;
    const herOdds = reports.map((report) => {
      const rankings = others.toSpliced(member, 0, report);
      const odds = exactOdds(rankings, decline);
      expect(odds).toEqual(formulaOdds(rankings, decline));
      return odds[member];
    });
    reports.forEach((truth, honest) => {
      const tiers = truth.map((chore) => [chore]);
      expect(herOdds.filter((lying) => liePays(tiers, herOdds[honest], lying))).toEqual([]);
    });
  });
});

test("over many seeds the odds are the formula's, so a pool's remainder favours nobody", () => {
  const rankings = [
    [0, 1, 2, 3, 4],
    [0, 1, 2, 4, 3],
    [3, 1, 0, 2, 4],
  ];
  const trials = 8_000;
  const observed = oddsIn(
    range(trials).map(
      (trial) => draw(ruleWith(2), { choreCount: 5, rankings, seed: seedFrom(trial) }).bundles,
    ),
  ).flat();
  for (const [cell, odds] of formulaOdds(rankings, 2).flat().entries()) {
    const chance = odds / 9;
    expect(Math.abs(observed[cell] / 9 - chance)).toBeLessThan(
      4 * Math.sqrt((chance * (1 - chance)) / trials),
    );
  }
});

test("rankings have no effect when nothing or everything is declined", () => {
  for (const decline of [0, 6]) {
    const run = (rankings) => draw(ruleWith(decline), { choreCount: 6, rankings, seed: seedFrom(decline) });
    expect(run([[5, 4], [0], [2, 3]])).toEqual(run([[], [], []]));
    expect(run([[], [], []]).trace.pool).toEqual(range(decline));
  }
});

describe("the default number to decline", () => {
  test("is the largest K with 2^(K²) <= n^(n²), in exact arithmetic", () => {
    for (const memberCount of [...range(70).map((index) => index + 1), 511, 512, 513]) {
      const decline = BigInt(defaultDecline(memberCount, 2_000));
      const power = BigInt(memberCount) ** BigInt(memberCount ** 2);
      expect([1n << (decline ** 2n) <= power, 1n << ((decline + 1n) ** 2n) <= power]).toEqual([true, false]);
    }
  });

  test("is at no other size close enough to a whole number for rounding to matter", () => {
    const close = range(1_000)
      .map((index) => index + 1)
      .filter((memberCount) => {
        const unrounded = memberCount * Math.sqrt(Math.log2(memberCount));
        return Math.abs(unrounded - Math.round(unrounded)) < 1e-5;
      });
    expect(close).toEqual([1, 2, 16, 512]);
  });

  test("never exceeds the number of chores", () => {
    expect([defaultDecline(4, 20), defaultDecline(4, 3), defaultDecline(1_000, 2_000)]).toEqual([
      5, 3, 2_000,
    ]);
  });
});
