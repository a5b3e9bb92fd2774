/** Each member's chores, ascending, given the member who has each chore. */
export function bundlesOf(owners: ArrayLike<number>, memberCount: number): number[][] {
  const bundles = Array.from({ length: memberCount }, (): number[] => []);
  for (let chore = 0; chore < owners.length; chore++) bundles[owners[chore]!]!.push(chore);
  return bundles;
}
