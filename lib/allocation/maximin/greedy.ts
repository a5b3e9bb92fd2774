import { type Bins, padded } from "./bins.ts";
import type { Budget } from "./budget.ts";

/** Graham's LPT: each item, largest first, joins the lightest bin. Within 4/3 of the best. */
export function longestFirst(items: readonly number[], members: number): Bins {
  const bins = padded([], members);
  const loads = new Float64Array(members);
  for (const item of items) {
    let lightest = 0;
    for (let bin = 1; bin < members; bin++) if (loads[bin]! < loads[lightest]!) lightest = bin;
    bins[lightest]!.push(item);
    loads[lightest]! += item;
  }
  return bins;
}

/** First fit decreasing, which MULTIFIT bisects over. */
export function firstFit(
  items: readonly number[],
  members: number,
  capacity: number,
  budget: Budget,
): Bins | undefined {
  const bins = padded([], members);
  const loads = new Float64Array(members);
  for (const item of items) {
    let bin = 0;
    while (bin < members && loads[bin]! + item > capacity) bin++;
    budget.spend(bin + 1);
    if (bin === members) return undefined;
    bins[bin]!.push(item);
    loads[bin]! += item;
  }
  return bins;
}
