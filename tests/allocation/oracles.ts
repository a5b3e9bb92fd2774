// Brute force and generators. Nothing here imports the engine.
import { createHash } from "node:crypto";
import fc from "fast-check";

export const range = (length) => Array.from({ length }, (_, index) => index);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const seedFrom = (label) => createHash("sha256").update(String(label)).digest("hex");

/** Every way to pick one item from each list. */
export const product = (lists) =>
  lists.reduce((tuples, list) => tuples.flatMap((tuple) => list.map((item) => [...tuple, item])), [[]]);

export function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, place) =>
    permutations(items.toSpliced(place, 1)).map((rest) => [item, ...rest]),
  );
}

/** Every ranking with ties, as a list of tiers. */
export function weakOrders(choreCount) {
  const chores = range(choreCount);
  return product(chores.map(() => chores))
    .map((tierOf) =>
      range(Math.max(...tierOf) + 1).map((tier) => chores.filter((chore) => tierOf[chore] === tier)),
    )
    .filter((tiers) => tiers.every((tier) => tier.length > 0));
}

/** Every list of `length` whole numbers that adds up to `total`. */
export function compositions(total, length) {
  if (length === 1) return [[total]];
  return range(total + 1).flatMap((first) =>
    compositions(total - first, length - 1).map((rest) => [first, ...rest]),
  );
}

/** Every non-increasing list of `length` costs from 0 to `highest`. */
export function descendingCosts(length, highest) {
  if (length === 0) return [[]];
  return range(highest + 1).flatMap((first) =>
    descendingCosts(length - 1, first).map((rest) => [first, ...rest]),
  );
}

/** The heaviest bundle of the best split, by trying every split. */
export function maximinShare(costs, memberCount) {
  const loads = new Array(memberCount).fill(0);
  let best = Infinity;
  function place(chore, heaviest) {
    if (heaviest >= best) return;
    if (chore === costs.length) {
      best = heaviest;
      return;
    }
    for (let bundle = 0; bundle < memberCount; bundle++) {
      if (loads.indexOf(loads[bundle]) < bundle) continue;
      loads[bundle] += costs[chore];
      place(chore + 1, Math.max(heaviest, loads[bundle]));
      loads[bundle] -= costs[chore];
    }
  }
  place(0, 0);
  return best;
}

/** Whether a lie gives her fewer chores from some tier on, and so pays for some costs that fit her tiers. */
export function liePays(tiers, honestAmount, lyingAmount) {
  let gain = 0;
  return tiers.toReversed().some((tier) => {
    for (const chore of tier) gain += honestAmount[chore] - lyingAmount[chore];
    return gain > 0;
  });
}

export const strictOrders = (choreCount) =>
  permutations(range(choreCount)).map((order) => order.map((chore) => [chore]));
export const honestRanking = (costs) =>
  [...new Set(costs)]
    .sort((a, b) => a - b)
    .map((cost) => range(costs.length).filter((chore) => costs[chore] === cost));

/** Tries every lie by every member in every profile. */
export function countPayingLies(memberCount, choreCount, reports, bundlesFor) {
  const profiles = product(range(memberCount).map(() => range(reports.length)));
  const amounts = profiles.map((profile) =>
    bundlesFor(profile.map((report) => reports[report])).map((bundle) =>
      range(choreCount).map((chore) => bundle.filter((taken) => taken === chore).length),
    ),
  );
  let paying = 0;
  profiles.forEach((profile, honest) => {
    profile.forEach((truth, member) => {
      for (let lie = 0; lie < reports.length; lie++) {
        const lying = honest + (lie - truth) * reports.length ** (memberCount - 1 - member);
        if (liePays(reports[truth], amounts[honest][member], amounts[lying][member])) paying++;
      }
    });
  });
  return paying;
}

export const seeds = fc.nat().map(seedFrom);

/** Rankings in every shape: partial, with ties of any size in any order, and with empty ties. */
export const rankingsOf = (choreCount) =>
  fc
    .tuple(
      fc.shuffledSubarray(range(choreCount)),
      fc.array(fc.constantFrom("bare", "bare", 0, 1, 2, 3, 5), {
        minLength: choreCount,
        maxLength: choreCount,
      }),
    )
    .map(([listed, shapes]) => {
      const rest = [...listed];
      return shapes.flatMap((shape) => {
        if (rest.length === 0) return [];
        return [shape === "bare" ? rest.shift() : rest.splice(0, shape)];
      });
    });

export const drawInputs = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 0, max: 24 }))
  .chain(([memberCount, choreCount]) =>
    fc.record({
      choreCount: fc.constant(choreCount),
      rankings: fc.array(rankingsOf(choreCount), { minLength: memberCount, maxLength: memberCount }),
      seed: seeds,
    }),
  );

export const forAll = (arbitrary, check, numRuns = 200) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 2020, numRuns },
  );
