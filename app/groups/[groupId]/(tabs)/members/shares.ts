/** The shares that have a name, by their percentage. */
export const NAMED_SHARES: ReadonlyMap<number, string> = new Map([
  [100, "Full share"],
  [50, "Half share"],
  [25, "Quarter share"],
]);

export function shareLabel(share: number): string {
  return NAMED_SHARES.get(share) ?? `${share}% share`;
}
