import { firstFitting, type Packing } from "./bins.ts";
import type { Budget } from "./budget.ts";

/** Bins priced above a floor, as lists of kinds. No bin is priced above `most`, which is Infinity if unknown. */
export interface DearBins {
  found: number[][];
  most: number;
}

const LARGEST_TABLE = 2 ** 24;
const QUICK_NODES = 400;

/** Looks for bins whose whole `prices` add up to more than `floor`. */
export function dearBins(
  packing: Packing,
  prices: number[],
  floor: number,
  budget: Budget,
  effort: number,
): DearBins {
  const quick = bySearch(packing, prices, floor, budget, QUICK_NODES);
  if (quick.found.length > 0 || quick.most < Infinity) return quick;
  const { sizes, counts, capacity } = packing;
  const copies = sizes.flatMap((size, kind) =>
    new Array<number>(Math.min(counts[kind]!, Math.floor(capacity / size))).fill(kind),
  );
  if (copies.length * capacity <= LARGEST_TABLE && capacity <= LARGEST_TABLE / 8) {
    return byTable(packing, copies, prices, floor, budget);
  }
  for (let nodes = 8 * QUICK_NODES; ; nodes *= 8) {
    const result = bySearch(packing, prices, floor, budget, nodes);
    if (result.found.length > 0 || result.most < Infinity || nodes > effort / 64) return result;
  }
}

/** Branch and bound for the dearest bin that each kind can lead, with so many nodes for each. */
export function bySearch(
  { sizes, counts, capacity }: Packing,
  prices: number[],
  floor: number,
  budget: Budget,
  nodesEach: number,
): DearBins {
  const rateFrom = new Float64Array(sizes.length + 1);
  const priceFrom = new Float64Array(sizes.length + 1);
  let smallest = Infinity;
  for (let kind = sizes.length - 1; kind >= 0; kind--) {
    // Raised a little, so that rounding never prunes a bin that it should not.
    rateFrom[kind] = Math.max(rateFrom[kind + 1]!, (prices[kind]! / sizes[kind]!) * (1 + 1e-12));
    priceFrom[kind] = Math.max(priceFrom[kind + 1]!, prices[kind]!);
    if (prices[kind]! > 0) smallest = Math.min(smallest, sizes[kind]!);
  }
  const left = [...counts];
  const bin: number[] = [];
  const result: DearBins = { found: [], most: floor };
  let best: number[] | undefined;
  let bestPrice = floor;
  let nodes = 0;

  function add(kind: number, room: number, price: number): void {
    budget.spend(12);
    left[kind]!--;
    bin.push(kind);
    if (price > bestPrice) {
      best = [...bin];
      bestPrice = price;
    }
    const places = Math.floor(room / smallest);
    for (let next = firstFitting(sizes, room, kind); next < sizes.length; next++) {
      if (Math.min(room * rateFrom[next]!, places * priceFrom[next]!) < bestPrice - price + 1) break;
      if (left[next] === 0 || prices[next] === 0) continue;
      if (++nodes > nodesEach) break;
      add(next, room - sizes[next]!, price + prices[next]!);
    }
    bin.pop();
    left[kind]!++;
  }

  sizes.forEach((size, kind) => {
    [best, bestPrice, nodes] = [undefined, floor, 0];
    if (prices[kind]! > 0) add(kind, capacity - size, prices[kind]!);
    if (best) result.found.push(best);
    result.most = nodes > nodesEach ? Infinity : Math.max(result.most, bestPrice);
  });
  return result;
}

/** Dynamic programming over the capacity. `copies` names a kind once for each item of it. */
export function byTable(
  { sizes, capacity }: Packing,
  copies: number[],
  prices: number[],
  floor: number,
  budget: Budget,
): DearBins {
  const width = capacity + 1;
  const best = new Float64Array(width);
  const taken = new Uint8Array(copies.length * width);
  copies.forEach((kind, copy) => {
    budget.spend(width);
    const size = sizes[kind]!;
    const price = prices[kind]!;
    for (let room = capacity; room >= size; room--) {
      if (best[room - size]! + price <= best[room]!) continue;
      best[room] = best[room - size]! + price;
      taken[copy * width + room] = 1;
    }
  });
  const bin: number[] = [];
  for (let copy = copies.length - 1, room = capacity; copy >= 0; copy--) {
    if (taken[copy * width + room] === 0) continue;
    bin.unshift(copies[copy]!);
    room -= sizes[copies[copy]!]!;
  }
  return { found: best[capacity]! > floor ? [bin] : [], most: best[capacity]! };
}
