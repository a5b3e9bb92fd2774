import { roundRobinSequence, sesquiSequence } from "./picking-sequence.ts";
import { tiersOf } from "./ranking.ts";
import type { Ranking } from "./types.ts";

/** What one member knows of a draw without anybody else's ranking. */
export interface MemberView {
  memberCount: number;
  choreCount: number;
  /** Her place in the order of members, from 0. */
  turn: number;
  ranking: Ranking;
}

export type BoundedMechanism = "rotating-pick" | "sesqui-round-robin" | "round-robin";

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

/** For her worst chore, her second worst and so on, the place that it cannot be worse than. 0 is her worst. */
function boundingPlaces(
  mechanism: BoundedMechanism,
  { memberCount, choreCount, turn }: MemberView,
): number[] {
  if (mechanism === "rotating-pick") {
    return Array.from({ length: Math.ceil(choreCount / memberCount) }, (_, block) => block * memberCount);
  }
  const sequence = (mechanism === "round-robin" ? roundRobinSequence : sesquiSequence)(
    memberCount,
    choreCount,
  );
  return sequence.reverse().flatMap((picker, left) => (picker === turn ? [left] : []));
}

/**
 * Every honest draw passes, and a bundle that passes is within the guarantee for all costs that fit her ranking,
 * in which tied chores cost the same.
 */
export function bundleMeetsBound(
  mechanism: BoundedMechanism,
  view: MemberView,
  bundle: readonly number[],
): boolean {
  const tiers = tierNumbers(view.ranking, view.choreCount);
  const all = worstFirst(tiers, tiers.keys());
  const places = boundingPlaces(mechanism, view);
  const fewest =
    mechanism === "rotating-pick" ? Math.floor(view.choreCount / view.memberCount) : places.length;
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
