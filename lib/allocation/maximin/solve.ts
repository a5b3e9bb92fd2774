import { completeBins } from "./bin-completion.ts";
import { type Bins, padded, sum, toPacking } from "./bins.ts";
import { type Budget, OutOfTime } from "./budget.ts";
import { longestFirst } from "./greedy.ts";
import { countingBound } from "./lower-bounds.ts";

export function solve(
  items: number[],
  members: number,
  tolerance: number,
  budget: Budget,
): { lower: number; bins: Bins } {
  let bins = longestFirst(items, members);
  let lower = countingBound(items, members);
  try {
    for (let upper; (upper = Math.max(...bins.map(sum))) - lower > tolerance * lower;) {
      const capacity = lower + Math.floor((upper - lower) / 2);
      const verdict = completeBins(toPacking(items, members, capacity), budget, Infinity);
      if (Array.isArray(verdict)) bins = padded(verdict, members);
      else lower = capacity + 1;
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return { lower, bins: bins.sort((a, b) => sum(b) - sum(a)) };
}
