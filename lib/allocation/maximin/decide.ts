import { completeBins, type Prices } from "./bin-completion.ts";
import { type Bins, type Packing, sum, type Verdict } from "./bins.ts";
import type { Bounds } from "./bounds.ts";
import type { Budget } from "./budget.ts";
import { dive } from "./dive.ts";
import { coverExactly } from "./exact-cover.ts";
import { type Relaxation, relaxer } from "./relaxation.ts";

/** Decides whether everything fits at a capacity: by search, then by the relaxation and searches that it guides. */
export function decider(
  packing: Packing,
  bounds: Bounds,
  budget: Budget,
): (capacity: number, effort: number) => Verdict {
  let pool: Bins = [];
  /** A relaxation that ran out of effort. It is resumed before another starts, since restarts are dear. */
  let paused: { capacity: number; effort: number; resume: (effort: number) => Relaxation } | undefined;

  function search(question: Packing, effort: number, prices?: Prices): Verdict {
    const verdict = completeBins(question, budget, effort, prices);
    return verdict === "undecided" ? coverExactly(question, budget, 5 * effort, prices) : verdict;
  }

  function relax(question: Packing, effort: number): Relaxation | undefined {
    const { sizes, counts, bins, capacity } = question;
    // A pivot takes rows squared steps, and it needs a few for each row to get anywhere.
    if (effort < sizes.length ** 3 / 200) return undefined;
    // With many items in a bin, it is seldom better than the bounds that cost nothing, unless they repeat.
    if (effort < Math.min((sum(counts) / bins) ** 6, 10 * sizes.length ** 3)) return undefined;
    if (paused && paused.capacity !== capacity) {
      const isStale = paused.capacity < bounds.lower || paused.capacity > bounds.nextTarget;
      if (!isStale && paused.effort === effort) return undefined;
      paused = undefined;
    }
    const resume = paused?.resume ?? relaxer(question, [...pool, ...bounds.bins], budget);
    const relaxation = resume(30 * effort);
    pool = relaxation.pool;
    paused = relaxation.finished ? undefined : { capacity, effort, resume };
    return relaxation;
  }

  return (capacity, effort) => {
    const question = { ...packing, capacity };
    let verdict = search(question, effort);
    const before = budget.steps;
    const relaxation = verdict === "undecided" && relax(question, effort);
    if (!relaxation) return verdict;
    if (relaxation.impossible) return "impossible";
    const diveEffort = 10 * effort + 3 * (budget.steps - before);
    if (relaxation.prices) verdict = search(question, effort, relaxation.prices);
    return verdict === "undecided" ? (dive(question, relaxation, budget, diveEffort) ?? verdict) : verdict;
  };
}
