import { completeBins } from "./bin-completion.ts";
import type { Bins, Packing } from "./bins.ts";
import type { Budget } from "./budget.ts";
import { coverExactly } from "./exact-cover.ts";
import { type Relaxation, relaxer, takeBin } from "./relaxation.ts";

/** How much a dive spends on finishing by search, at each depth. */
const FINISHING_EFFORT = 30_000;
const MOST_DETOURS = 4;

/**
 * Looks for a packing by fixing the bins that the relaxation uses most and solving again for the rest.
 * It takes the first choice throughout, then allows more and more detours. Failure proves nothing.
 */
export function dive(packing: Packing, root: Relaxation, budget: Budget, effort: number): Bins | undefined {
  const stopAt = budget.steps + effort;

  function descend(node: Packing, { used, pool }: Relaxation, detours: number): Bins | undefined {
    for (const choice of choices(used, node.bins)) {
      if (budget.steps > stopAt) break;
      const { fixed, rest } = fix(node, choice);
      let verdict = completeBins(rest, budget, FINISHING_EFFORT);
      if (verdict === "undecided") verdict = coverExactly(rest, budget, 5 * FINISHING_EFFORT);
      if (verdict === "impossible") continue;
      if (verdict !== "undecided") return [...fixed, ...verdict];
      const relaxation = relaxer(rest, pool, budget)(stopAt - budget.steps);
      // A choice that fails at once is no detour.
      if (relaxation.used.length === 0) continue;
      const others = descend(rest, relaxation, detours);
      if (others) return [...fixed, ...others];
      if (detours-- === 0) break;
    }
    return undefined;
  }

  for (let detours = 0; detours <= MOST_DETOURS; detours++) {
    const bins = descend(packing, root, detours);
    if (bins) return bins;
  }
  return undefined;
}

/** First all the bins used whole, with the likeliest others while many are left. Then one at a time. */
function choices(used: Relaxation["used"], bins: number): Bins[] {
  const batch = used.flatMap(({ bin, amount }, rank) => {
    const isLikely = amount > 0.5 && rank < bins / 8;
    return new Array<number[]>(Math.max(Math.floor(amount + 1e-4), Number(isLikely))).fill(bin);
  });
  const singles = used.slice(0, MOST_DETOURS).map(({ bin }) => [bin]);
  return batch.length > 1 ? [batch.slice(0, bins), ...singles] : singles;
}

function fix({ sizes, counts, bins, capacity }: Packing, chosen: Bins): { fixed: Bins; rest: Packing } {
  const left = [...counts];
  const fixed = chosen.map((bin) => takeBin(sizes, left, bin).map((kind) => sizes[kind]!));
  const rest = {
    sizes: sizes.filter((_, kind) => left[kind]! > 0),
    counts: left.filter((count) => count > 0),
    bins: bins - fixed.length,
    capacity,
  };
  return { fixed, rest };
}
