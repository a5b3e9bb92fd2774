import { type Bins, type Packing, sum, toPacking, type Verdict } from "./bins.ts";
import { Bounds } from "./bounds.ts";
import { type Budget, OutOfTime } from "./budget.ts";
import { decider } from "./decide.ts";
import { firstFit, longestFirst } from "./greedy.ts";
import { halve, WIDEST_HALVING } from "./halve.ts";
import { improve } from "./local-search.ts";
import { countingBound, nextSubsetSum, overflows } from "./lower-bounds.ts";

const FIRST_EFFORT = 30_000;
const MULTIFIT_HALVINGS = 10;

/** Bounds on the heaviest bin, with a split that has it first. `items` are positive, largest first. */
export function solve(
  items: number[],
  members: number,
  tolerance: number,
  budget: Budget,
): { lower: number; bins: Bins } {
  const bounds = new Bounds(countingBound(items, members), longestFirst(items, members), tolerance);
  try {
    if (!bounds.settled) narrow(items, bounds, budget);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return { lower: bounds.lower, bins: bounds.bins.toSorted((a, b) => sum(b) - sum(a)) };
}

function midway(low: number, high: number): number {
  return low + Math.floor((high - low) / 2);
}

/** No one method suits every input, so they take turns, with more effort each round. */
function narrow(items: number[], bounds: Bounds, budget: Budget): void {
  const packing = toPacking(items, bounds.bins.length, bounds.upper);
  raiseByRounding(packing, bounds, budget);
  multifit(items, bounds, budget);
  improve(bounds, budget, FIRST_EFFORT + 2_000 * items.length);
  if (bounds.settled) return;
  if (packing.bins === 2 && items.length <= WIDEST_HALVING) {
    bounds.offer(halve(items, WIDEST_HALVING, budget));
    bounds.lower = bounds.upper;
    return;
  }
  bounds.lower = nextSubsetSum(items, bounds.lower, bounds.upper, budget);
  const decide = decider(packing, bounds, budget);
  // The more items a bin holds, the better local search does and the worse the rest.
  const localShare = Math.min(3, (items.length / packing.bins / 6) ** 2);
  for (let effort = FIRST_EFFORT; !bounds.settled; effort *= 3) {
    const before = budget.steps;
    probe(bounds, (capacity) => decide(capacity, effort));
    if (!bounds.settled) improve(bounds, budget, localShare * (budget.steps - before));
  }
}

function raiseByRounding(packing: Packing, bounds: Bounds, budget: Budget): void {
  for (
    let capacity = bounds.lower, top = bounds.upper;
    capacity < top;
    capacity = midway(bounds.lower, top)
  ) {
    if (overflows({ ...packing, capacity }, budget)) bounds.lower = capacity + 1;
    else top = capacity;
  }
}

function multifit(items: number[], bounds: Bounds, budget: Budget): void {
  for (let turn = 0, low = bounds.lower; turn < MULTIFIT_HALVINGS && low < bounds.upper; turn++) {
    const capacity = midway(low, bounds.upper);
    const bins = firstFit(items, bounds.bins.length, capacity, budget);
    if (bins) bounds.offer(bins);
    else low = capacity + 1;
  }
}

/**
 * Tries the two ends of the gap, where the share usually is, and bisects in between. Capacities found too
 * hard are skirted: proofs are easier below them, and packings above.
 */
function probe(bounds: Bounds, decide: (capacity: number) => Verdict): void {
  let hard: number[] = [];
  const attempt = (capacity: number): void => {
    if (capacity < bounds.lower || capacity > bounds.nextTarget || hard.includes(capacity)) return;
    const verdict = decide(capacity);
    if (verdict === "impossible") bounds.lower = capacity + 1;
    else if (verdict === "undecided") hard.push(capacity);
    else bounds.offer(verdict);
    hard = hard.filter((other) => other >= bounds.lower && other < bounds.upper);
  };
  attempt(bounds.lower);
  for (let gap = Infinity; bounds.upper - bounds.lower < gap && hard.length < 4;) {
    const { lower, upper } = bounds;
    gap = upper - lower;
    attempt(midway(Math.max(bounds.lower, ...hard), bounds.upper));
    if (hard.length > 0) attempt(midway(bounds.lower, Math.min(...hard)));
    if (bounds.upper < upper || bounds.lower === lower) attempt(bounds.nextTarget);
  }
}
