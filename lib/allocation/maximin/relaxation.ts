import type { Prices } from "./bin-completion.ts";
import { type Bins, dot, firstFitting, type Packing, sum } from "./bins.ts";
import type { Budget } from "./budget.ts";
import { dearBins } from "./knapsack.ts";
import { type Column, Simplex } from "./simplex.ts";

export interface Relaxation {
  /** False when the effort ran out first. */
  finished: boolean;
  /** Proved in whole numbers, whatever the simplex method's rounding. */
  impossible: boolean;
  /** The bins of the fractional packing, most used first. Empty if it needs too many. */
  used: { bin: number[]; amount: number }[];
  /** Bins worth starting from next time. */
  pool: Bins;
  prices?: Prices;
}

/** The price of a whole bin. 2,000 items at this price still add up exactly. */
const WHOLE_BIN = 2 ** 32;
const SMALLEST_GAIN = 1e-7;
const POOL_PER_KIND = 12;

/** Takes out of `counts` the largest item left for each place in `bin`, and returns their kinds. */
export function takeBin(sizes: number[], counts: number[], bin: number[]): number[] {
  const kinds: number[] = [];
  for (const place of bin) {
    let kind = firstFitting(sizes, place, 0);
    while (counts[kind] === 0) kind++;
    if (kind === sizes.length) continue;
    counts[kind]!--;
    kinds.push(kind);
  }
  return kinds;
}

/**
 * Gilmore and Gomory's linear programme, by column generation. Its duals are cut to whole prices: if the
 * items cost more than the bins could hold at the dearest, they do not fit. Each call of the result
 * carries on from the last.
 */
export function relaxer(packing: Packing, pool: Bins, budget: Budget): (effort: number) => Relaxation {
  const { sizes, counts, bins, capacity } = packing;
  budget.spend(sizes.length ** 2);
  const simplex = new Simplex(
    counts,
    sizes.map((size, kind) => Math.min(counts[kind]!, Math.floor(capacity / size))),
  );
  // A place may go to the next smaller size, or stay empty. That steadies the duals.
  const handDowns: Column[] = sizes.map((_, kind) => ({
    cost: 0,
    covers: kind + 1 < sizes.length ? [kind + 1] : [],
    gives: kind,
  }));
  let columns = toColumns(packing, pool, budget);
  const poolSize = POOL_PER_KIND * sizes.length;
  // Once it fits with some room to spare, the slow last pivots tell nothing more.
  const enough = bins - Math.min(0.5, 0.6 * (bins - dot(sizes, counts) / capacity));
  let prices: Prices | undefined;
  let impossible = false;

  /** False once there is nothing more to do. */
  function advance(effort: number): boolean {
    if (impossible || simplex.objective() <= enough) return false;
    const entering = bestColumn(simplex, handDowns, budget) ?? bestColumn(simplex, columns, budget);
    if (entering) return simplex.enter(entering, budget);
    const each = Array.from(simplex.duals, (dual) => Math.floor(Math.min(1, Math.max(0, dual)) * WHOLE_BIN));
    const floor = Math.ceil(WHOLE_BIN * (1 + 10 * SMALLEST_GAIN));
    const { found, most } = dearBins(packing, each, floor, budget, effort);
    if (most < Infinity) prices = { each, most };
    impossible = dot(each, counts) > bins * most;
    const fresh = found.map((covers) => ({ cost: 1, covers }));
    columns = [...columns.slice(-poolSize), ...fresh];
    return !impossible && bestColumn(simplex, fresh, budget) !== undefined;
  }

  return (effort) => {
    const stopAt = budget.steps + effort;
    let finished = false;
    while (!finished && budget.steps < stopAt) finished = !advance(effort);
    const toBin = ({ covers }: Column): number[] => covers.map((kind) => sizes[kind]!);
    const used = simplex.basis
      .flatMap((column, row) => (column.cost > 0 ? { bin: toBin(column), amount: simplex.values[row]! } : []))
      .filter(({ amount }) => amount > 1e-4)
      .sort((a, b) => b.amount - a.amount);
    return {
      finished,
      impossible,
      prices,
      used: simplex.objective() <= bins + 1e-4 ? used : [],
      pool: [...columns.slice(-poolSize / 2).map(toBin), ...used.map(({ bin }) => bin)],
    };
  };
}

function toColumns({ sizes, counts, capacity }: Packing, pool: Bins, budget: Budget): Column[] {
  const left = [...counts];
  return pool.flatMap((bin) => {
    budget.spend(30 * bin.length);
    const covers = takeBin(sizes, left, bin);
    for (const kind of covers) left[kind]!++;
    return sum(covers.map((kind) => sizes[kind]!)) <= capacity ? { cost: 1, covers } : [];
  });
}

function bestColumn(simplex: Simplex, columns: Column[], budget: Budget): Column | undefined {
  let best: Column | undefined;
  let bestGain = SMALLEST_GAIN;
  let steps = 0;
  for (const column of columns) {
    const gain = simplex.gain(column);
    steps += 2 + column.covers.length;
    if (gain <= bestGain) continue;
    best = column;
    bestGain = gain;
  }
  budget.spend(steps);
  return best;
}
