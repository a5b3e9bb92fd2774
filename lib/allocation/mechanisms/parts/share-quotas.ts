/** Shares count to a thousandth, which keeps the arithmetic below exact. */
export const SHARE_RANGE = { least: 0.001, most: 1_000_000 } as const;

export function areUnequal(shares: readonly number[]): boolean {
  return shares.some((share) => share !== shares[0]);
}

/**
 * Each member's quota: her exact proportion of the chores, rounded down or up. The spare chores go to the
 * largest remainders (Hamilton's method), and among equals down the list. `owed` is added to the remainders
 * first: for each member, how many chores earlier rounds left her short of her proportion.
 */
export function quotasForShares(
  shares: readonly number[],
  choreCount: number,
  owed: readonly number[] = [],
): number[] {
  const weights = shares.map((share) => Math.round(share / SHARE_RANGE.least));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const remainders = weights.map((weight) => (weight * choreCount) % total);
  const quotas = weights.map((weight, member) => (weight * choreCount - remainders[member]!) / total);
  const spare = choreCount - quotas.reduce((sum, quota) => sum + quota, 0);
  const claims = remainders.map((remainder, member) => remainder + (owed[member] ?? 0) * total);
  const line = [...shares.keys()].filter((member) => remainders[member]! > 0);
  for (const member of line.sort((a, b) => claims[b]! - claims[a]!).slice(0, spare)) quotas[member]!++;
  return quotas;
}
