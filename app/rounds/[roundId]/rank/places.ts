import { mapPiles, type Pile, PILES, type Sorting } from "@/lib/rounds/ballots/sorting";

export const PILE_LABELS: Record<Pile, string> = {
  happy: "Happy to",
  neutral: "Don’t mind",
  ratherNot: "Rather not",
};

/** Either in a pile's tie of that index, or alone just above it. */
export interface Place {
  pile: Pile;
  tier: number;
  tied: boolean;
}

export function placesOf(sorting: Sorting): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const pile of PILES) {
    for (const [tier, ids] of sorting[pile].entries()) {
      const place = { pile, tier, tied: ids.length > 1 };
      for (const id of ids) places.set(id, place);
    }
  }
  return places;
}

export function describePlace({ pile, tier, tied }: Place): string {
  return `${PILE_LABELS[pile]}, place ${tier + 1}${tied ? ", tied" : ""}`;
}

export function moveTo(sorting: Sorting, ids: readonly string[], { pile, tier, tied }: Place): Sorting {
  const moving = new Set(ids);
  return mapPiles((name) => {
    const ties = sorting[name].map((tie) => tie.filter((id) => !moving.has(id)));
    if (name === pile) {
      const joined = tied ? [...(ties[tier] ?? []), ...ids] : ids;
      ties.splice(tier, tied ? 1 : 0, joined.toSorted());
    }
    return ties.filter((tie) => tie.length > 0);
  });
}

/** Chores new to a pile tie with the pile's last. Those already in it keep their places. */
export function moveToPile(sorting: Sorting, ids: readonly string[], pile: Pile): Sorting {
  const there = new Set(sorting[pile].flat());
  const arriving = ids.filter((id) => !there.has(id));
  return moveTo(sorting, arriving, { pile, tier: Math.max(0, sorting[pile].length - 1), tied: true });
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
