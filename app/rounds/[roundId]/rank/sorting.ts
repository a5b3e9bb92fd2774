import { tiersOf } from "@/lib/allocation/ranking";
import type { Ranking } from "@/lib/allocation/types";

export const PILES = ["happy", "neutral", "ratherNot"] as const;
export type Pile = (typeof PILES)[number];

export const PILE_LABELS: Record<Pile, string> = {
  happy: "Happy to",
  neutral: "Don’t mind",
  ratherNot: "Rather not",
};

/** A ranking as the screen holds it: three piles, each a list of ties, most willing first. */
export type Sorting = Record<Pile, number[][]>;

interface PileSizes {
  happy: number;
  ratherNot: number;
}

/** With no ballot, everything ties in the middle pile, so no order is suggested. */
export function sortingFrom(
  ballot: { ranking: Ranking; piles: PileSizes | null } | null,
  choreCount: number,
): Sorting {
  const tiers = tiersOf(ballot?.ranking ?? [], choreCount);
  const { happy, ratherNot } = ballot?.piles ?? { happy: 0, ratherNot: 0 };
  const sorting: Sorting = { happy: [], neutral: [], ratherNot: [] };
  let before = 0;
  for (const tier of tiers) {
    const pile = before < happy ? "happy" : before < choreCount - ratherNot ? "neutral" : "ratherNot";
    sorting[pile].push(tier);
    before += tier.length;
  }
  return sorting;
}

export function rankingOf(sorting: Sorting): number[][] {
  return PILES.flatMap((pile) => sorting[pile]);
}

export function pileSizes(sorting: Sorting): PileSizes {
  return { happy: sorting.happy.flat().length, ratherNot: sorting.ratherNot.flat().length };
}

/** Either in a pile's tie of that index, or alone just above it. */
export interface Place {
  pile: Pile;
  tier: number;
  tied: boolean;
}

export function placesOf(sorting: Sorting): Map<number, Place> {
  const places = new Map<number, Place>();
  for (const pile of PILES) {
    for (const [tier, chores] of sorting[pile].entries()) {
      for (const chore of chores) places.set(chore, { pile, tier, tied: chores.length > 1 });
    }
  }
  return places;
}

export function moveTo(sorting: Sorting, chores: readonly number[], { pile, tier, tied }: Place): Sorting {
  const moving = new Set(chores);
  function rearranged(name: Pile): number[][] {
    const tiers = sorting[name].map((others) => others.filter((chore) => !moving.has(chore)));
    if (name === pile) {
      const joined = tied ? [...(tiers[tier] ?? []), ...chores] : chores;
      tiers.splice(
        tier,
        tied ? 1 : 0,
        joined.toSorted((a, b) => a - b),
      );
    }
    return tiers.filter((others) => others.length > 0);
  }
  return { happy: rearranged("happy"), neutral: rearranged("neutral"), ratherNot: rearranged("ratherNot") };
}

/** A chore new to a pile ties with the pile's last. */
export function moveToPile(sorting: Sorting, chores: readonly number[], pile: Pile): Sorting {
  return moveTo(sorting, chores, { pile, tier: Math.max(0, sorting[pile].length - 1), tied: true });
}

/**
 * One step up (-1) or down (1): out of a tie, into the next tie, or over the pile's edge.
 * Null at the very top or bottom. Repeated, these steps reach every ranking.
 */
export function nextPlace(sorting: Sorting, { pile, tier, tied }: Place, step: -1 | 1): Place | null {
  if (tied) return { pile, tier: step < 0 ? tier : tier + 1, tied: false };
  if (sorting[pile][tier + step]) return { pile, tier: tier + step, tied: true };
  const neighbour = PILES[PILES.indexOf(pile) + step];
  return neighbour ? { pile: neighbour, tier: step < 0 ? sorting[neighbour].length : 0, tied: false } : null;
}
