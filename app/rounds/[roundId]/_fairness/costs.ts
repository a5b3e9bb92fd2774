/** "20", "1.5" or "1,5". Null for anything else, and for "1,500", which could mean either of two numbers. */
export function parseCost(text: string): number | null {
  const trimmed = text.trim();
  if (!/^(\d{1,6}([.,]\d{0,2})?|[.,]\d{1,2})$/.test(trimmed)) return null;
  return Number(trimmed.replace(",", "."));
}

/** Two chores whose costs her ranking does not describe: it ties them, or prefers the heavier. */
export interface Mismatch {
  lighter: number;
  heavier: number;
  tied: boolean;
}

/**
 * Null when the guarantee covers these costs: tied chores cost the same, and none costs less than one above it.
 * Otherwise the pair with the widest gap, which is the one most worth putting right.
 */
export function mismatchOf(costs: readonly number[], tiers: readonly (readonly number[])[]): Mismatch | null {
  const costOf = (chore: number): number => costs[chore] ?? 0;
  let widest: Mismatch | null = null;
  let widestGap = 0;
  let heavier: number | undefined;
  for (const tier of tiers) {
    for (const chore of tier) if (heavier === undefined || costOf(chore) > costOf(heavier)) heavier = chore;
    for (const lighter of tier) {
      const gap = costOf(heavier!) - costOf(lighter);
      if (gap <= widestGap) continue;
      widestGap = gap;
      widest = { lighter, heavier: heavier!, tied: tier.includes(heavier!) };
    }
  }
  return widest;
}
