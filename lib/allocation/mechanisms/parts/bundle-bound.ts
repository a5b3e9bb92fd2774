import { type Fault, memberName, type Names, type Published, sizeOf } from "../../faults.ts";
import type { Fraction } from "../../fraction.ts";
import { tiersOf } from "../../ranking.ts";
import type { Ranking, Size } from "../../types.ts";
import type { OwnView } from "../mechanism.ts";

/** One member's ranking, and the size of her round. */
export interface MemberView extends Size {
  ranking: Ranking;
}

export interface Bound {
  /** For her worst chore, her second worst and so on, the place that it cannot be worse than. 0 is her worst. */
  places: number[];
  /** The fewest chores that she can have. The most is one for each place. */
  fewest: number;
}

/** 2 - 1/n: the guarantee of places that are n apart. Proved in docs/mechanisms.md. */
export function blockRatio(memberCount: number): Fraction {
  return { numerator: 2 * memberCount - 1, denominator: memberCount };
}

/** The number of each chore's tier. A higher one is worse. */
function tierNumbers(ranking: Ranking, choreCount: number): number[] {
  const numbers = new Array<number>(choreCount);
  for (const [number, tier] of tiersOf(ranking, choreCount).entries()) {
    for (const chore of tier) numbers[chore] = number;
  }
  return numbers;
}

/** Something that is no chore counts as worse than any, so that it fails every bound. */
function worstFirst(tiers: readonly number[], chores: Iterable<number>): number[] {
  return Array.from(chores, (chore) => tiers[chore] ?? tiers.length).sort((left, right) => right - left);
}

/**
 * Every honest draw passes, and a bundle that passes is within the guarantee for all costs that fit her ranking,
 * in which tied chores cost the same.
 */
export function bundleMeetsBound(
  { places, fewest }: Bound,
  view: MemberView,
  bundle: readonly number[],
): boolean {
  const tiers = tierNumbers(view.ranking, view.choreCount);
  const all = worstFirst(tiers, tiers.keys());
  return (
    bundle.length >= fewest &&
    bundle.length <= places.length &&
    new Set(bundle).size === bundle.length &&
    worstFirst(tiers, bundle).every((tier, index) => tier <= all[places[index]!]!)
  );
}

/**
 * Checks her bundles in all n splits of a rota, which together are her tickets: each meets the bound and has one
 * ticket from each block, and the whole is no worse than doing every chore once.
 */
export function rotaMeetsBound(view: MemberView, bundles: readonly (readonly number[])[]): boolean {
  const { memberCount, choreCount, ranking } = view;
  const tiers = tierNumbers(ranking, choreCount);
  const all = worstFirst(tiers, tiers.keys());
  const tickets = worstFirst(tiers, bundles.flat());
  if (bundles.length !== memberCount || tickets.length !== choreCount) return false;

  const sorted = bundles.map((bundle) => worstFirst(tiers, bundle));
  const blocks = Array.from({ length: Math.ceil(choreCount / memberCount) }, (_, block) =>
    sorted.flatMap((bundle) => bundle.slice(block, block + 1)).sort((left, right) => right - left),
  );
  const byBlock = blocks.flat();
  return (
    bundles.every(
      (bundle) =>
        bundle.length >= Math.floor(choreCount / memberCount) && new Set(bundle).size === bundle.length,
    ) && tickets.every((tier, place) => tier === byBlock[place] && tier <= all[place]!)
  );
}

export function outOfBounds(terms: Names, member: number): string {
  return `No draw under these rules could give ${memberName(terms, member)} these chores with this ranking and seed.`;
}

/** The draw ran on her ranking with its ties broken, so the bound holds for that stricter order too. */
export function boundFault(
  { terms, assignments }: Published,
  { member, preference }: OwnView,
  bound: Bound,
): Fault {
  const view = { ...sizeOf(terms), ranking: Array.from(preference) };
  return bundleMeetsBound(bound, view, assignments[member]!) ? undefined : outOfBounds(terms, member);
}
