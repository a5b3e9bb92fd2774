/** Each member's chores, ascending, given the member who has each chore. */
export function bundlesOf(owners: ArrayLike<number>, memberCount: number): number[][] {
  const sizes = new Int32Array(memberCount);
  for (let chore = 0; chore < owners.length; chore++) sizes[owners[chore]!]!++;
  // A rota can hold a million short bundles, and `push` would leave spare room in each.
  const bundles = Array.from(sizes, (size) => new Array<number>(size));
  for (let chore = owners.length - 1; chore >= 0; chore--) {
    const owner = owners[chore]!;
    bundles[owner]![--sizes[owner]!] = chore;
  }
  return bundles;
}
