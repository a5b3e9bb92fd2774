import { Budget } from "./budget.ts";
import { checkInput } from "./check-input.ts";
import { toScale } from "./scale.ts";
import { solve } from "./solve.ts";

export interface MaximinOptions {
  /** When to settle for the bounds proved so far. 0 gives the instant ones, and Infinity never settles. */
  timeLimitMs?: number;
}

export interface MaximinShare {
  /** No split has a lighter heaviest bundle. The share is exact when this equals `upper`. */
  lower: number;
  /** What the heaviest of `bundles` costs. */
  upper: number;
  /** One list a member, of indexes into the costs. */
  bundles: number[][];
}

export const DEFAULT_TIME_LIMIT_MS = 5_000;

/** The least that the heaviest bundle can cost when chores are split among `members`: P||Cmax. */
export function maximinShare(
  costs: readonly number[],
  members: number,
  options: MaximinOptions = {},
): MaximinShare {
  checkInput(costs, members, options);
  const budget = new Budget(options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS);
  const scale = toScale(costs);
  const positive = scale.sizes.filter((size) => size > 0).sort((a, b) => b - a);
  const { lower, bins } = solve(positive, members, scale.tolerance, budget);
  const bundles = toIndexes(bins, scale.sizes);
  return { lower: scale.lower(lower), upper: Math.max(...bundles.map(scale.upper)), bundles };
}

/** The solver knows sizes only. Chores of no size go to the lightest bundle, which comes last. */
function toIndexes(bins: number[][], sizes: number[]): number[][] {
  const unplaced = new Map<number, number[]>();
  sizes.forEach((size, index) => {
    if (!unplaced.get(size)?.push(index)) unplaced.set(size, [index]);
  });
  const bundles = bins.map((bin) => bin.map((size) => unplaced.get(size)!.shift()!));
  bundles.at(-1)!.push(...(unplaced.get(0) ?? []));
  return bundles.map((bundle) => bundle.sort((a, b) => a - b));
}
