import { expect, test } from "vitest";
import {
  moveTo,
  nextPlace,
  pileSizes,
  placesOf,
  rankingOf,
  type Sorting,
  sortingFrom,
} from "../../app/rounds/[roundId]/rank/sorting.ts";
import { normaliseRanking } from "../../lib/allocation/ranking.ts";

/** Every sorting that the up and down buttons lead to. */
function reachable(choreCount: number) {
  const start = sortingFrom(null, choreCount);
  const seen = new Map<string, Sorting>([[JSON.stringify(start), start]]);
  for (const sorting of seen.values()) {
    for (const [chore, from] of placesOf(sorting)) {
      for (const step of [-1, 1] as const) {
        const to = nextPlace(sorting, from, step);
        const next = to && moveTo(sorting, [chore], to);
        if (next && !seen.has(JSON.stringify(next))) seen.set(JSON.stringify(next), next);
      }
    }
  }
  return [...seen.values()];
}

test("ranking starts from one big tie", () => {
  expect(normaliseRanking(rankingOf(sortingFrom(null, 5)), 5)).toEqual([]);
});

test("the buttons reach all 75 ways to rank four chores with ties", () => {
  const rankings = reachable(4).map((sorting) => JSON.stringify(normaliseRanking(rankingOf(sorting), 4)));
  expect(new Set(rankings).size).toBe(75);
});

test("a stored ballot comes back sorted as it was left", () => {
  for (const sorting of reachable(4)) {
    const stored = { ranking: normaliseRanking(rankingOf(sorting), 4), piles: pileSizes(sorting) };
    expect(sortingFrom(stored, 4)).toEqual(sorting);
  }
});
