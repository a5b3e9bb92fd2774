/** Shares count to a thousandth, which keeps the arithmetic below exact. */
export const SHARE_RANGE = { least: 0.001, most: 1_000_000 } as const;

export function areUnequal(shares: readonly number[]): boolean {
  return shares.some((share) => share !== shares[0]);
}

/**
 * Each member's quota, in proportion to her share, by largest remainders (Hamilton's method). Among equal
 * remainders, spare chores go down the list, each round starting where the one before stopped.
 */
export function quotasForShares(
  shares: readonly number[],
  choreCount: number,
  earlierRounds: number,
): number[] {
  const weights = shares.map((share) => Math.round(share / SHARE_RANGE.least));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const remainders = weights.map((weight) => (weight * choreCount) % total);
  const quotas = weights.map((weight, member) => (weight * choreCount - remainders[member]!) / total);
  const spare = choreCount - quotas.reduce((sum, quota) => sum + quota, 0);
  const line = shares.map((_, place) => (earlierRounds * spare + place) % shares.length);
  for (const member of line.sort((a, b) => remainders[b]! - remainders[a]!).slice(0, spare))
    quotas[member]!++;
  return quotas;
}
