/** "20", "1.5" or "1,5". Null for anything else, and for "1,500", which could mean either of two numbers. */
export function parseCost(text: string): number | null {
  const trimmed = text.trim();
  if (!/^(\d{1,6}([.,]\d{0,2})?|[.,]\d{1,2})$/.test(trimmed)) return null;
  return Number(trimmed.replace(",", "."));
}

/** Whether the guarantee covers these costs: tied chores cost the same, and none costs less than one above it. */
export function followsRanking(costs: readonly number[], tiers: readonly (readonly number[])[]): boolean {
  let previous = 0;
  for (const tier of tiers) {
    const [cost = 0, ...others] = new Set(tier.map((chore) => costs[chore] ?? 0));
    if (others.length > 0 || cost < previous) return false;
    previous = cost;
  }
  return true;
}
