import { type Bins, dot, firstFitting, type Packing, sum, type Verdict } from "./bins.ts";
import type { Budget } from "./budget.ts";

/** A whole price for each size, such that no bin can hold more than `most` in all. */
export interface Prices {
  each: number[];
  most: number;
}

/** Roughly the bytes that remembered dead ends may take. */
const NOGOOD_ROOM = 32_000_000;
/** In a fuller bin, trying every pair costs more than it saves. */
const MOST_ITEMS_PAIRED = 16;

/** The bin being filled, and the least it must take for the rest to fit in the bins after it. */
interface OpenBin {
  kinds: number[];
  binsAfter: number;
  minCount: number;
  minPrice: number;
  /** The total size of what was left, from each kind on, when the bin was opened. */
  sizeFrom: number[];
}

function anyBetween(sizes: number[], counts: number[], least: number, most: number): boolean {
  for (let kind = firstFitting(sizes, most, 0); kind < sizes.length && sizes[kind]! >= least; kind++) {
    if (counts[kind]! > 0) return true;
  }
  return false;
}

/**
 * Whether an unpacked item could join the bin, or replace one or two of its items and leave it at least as
 * full. If any packing exists, one exists without such a bin (Martello and Toth). The first item stays.
 */
export function isDominated(sizes: number[], counts: number[], kinds: number[], room: number): boolean {
  if (anyBetween(sizes, counts, 1, room)) return true;
  for (let one = 1; one < kinds.length; one++) {
    const size = sizes[kinds[one]!]!;
    if (anyBetween(sizes, counts, size + 1, size + room)) return true;
    if (kinds.length > MOST_ITEMS_PAIRED) continue;
    for (let other = one + 1; other < kinds.length; other++) {
      const pair = size + sizes[kinds[other]!]!;
      if (anyBetween(sizes, counts, pair, pair + room)) return true;
    }
  }
  return false;
}

/** Korf's bin completion: fills the bin of the largest item left in every undominated way. */
export function completeBins(packing: Packing, budget: Budget, effort: number, prices?: Prices): Verdict {
  const { sizes, capacity } = packing;
  const counts = [...packing.counts];
  const { each, most } = prices ?? { each: sizes.map(() => 0), most: 0 };
  const stopAt = budget.steps + effort;
  const packed: Bins = [];
  const nogoods = new Set<string>();

  /** The most items that `bins` bins could hold, going by the smallest ones left. */
  function mostItems(bins: number): number {
    let room = capacity;
    let perBin = 0;
    for (let kind = sizes.length - 1; kind >= 0 && sizes[kind]! <= room; kind--) {
      const taken = Math.min(counts[kind]!, Math.floor(room / sizes[kind]!));
      perBin += taken;
      room -= taken * sizes[kind]!;
    }
    return perBin * bins;
  }

  function openBin(bins: number): boolean {
    budget.spend(50 + 8 * sizes.length);
    const first = counts.findIndex((count) => count > 0);
    if (first < 0) return true;
    const sizeFrom = new Array<number>(sizes.length + 1).fill(0);
    for (let kind = sizes.length - 1; kind >= first; kind--) {
      sizeFrom[kind] = sizeFrom[kind + 1]! + counts[kind]! * sizes[kind]!;
    }
    const binsAfter = bins - 1;
    // A product too large to be exact also exceeds the total, and then any waste will do.
    const maxWaste = capacity - Math.max(0, sizeFrom[first]! - binsAfter * capacity);
    const minPrice = dot(each, counts) - binsAfter * most;
    if (bins === 0 || maxWaste < 0 || minPrice > most) return false;
    const state = String.fromCharCode(bins, ...counts);
    if (nogoods.has(state)) return false;
    const minCount = sum(counts) - mostItems(binsAfter);
    const bin = { kinds: [first], binsAfter, minCount, minPrice, sizeFrom };
    counts[first]!--;
    const fits = fill(bin, first, capacity - sizes[first]!, each[first]!, maxWaste);
    counts[first]!++;
    if (!fits && nogoods.size * (2 * sizes.length + 64) < NOGOOD_ROOM) nogoods.add(state);
    return fits;
  }

  function fill(bin: OpenBin, start: number, room: number, price: number, maxWaste: number): boolean {
    budget.spend(10);
    const { kinds, sizeFrom } = bin;
    const smallest = sizes.at(-1)!;
    const missing = bin.minCount - kinds.length;
    const largest = missing > 1 ? room - (missing - 1) * smallest : room;
    for (let kind = firstFitting(sizes, largest, start); kind < sizes.length; kind++) {
      if (counts[kind] === 0) continue;
      if (room - sizeFrom[kind]! > maxWaste || budget.steps > stopAt) return false;
      const size = sizes[kind]!;
      counts[kind]!--;
      kinds.push(kind);
      const fits = fill(bin, kind, room - size, price + each[kind]!, maxWaste);
      kinds.pop();
      counts[kind]!++;
      if (fits) return true;
      // Every later completion leaves this item out, so it is dominated unless the item no longer fits.
      maxWaste = Math.min(maxWaste, size - 1);
    }
    if (room > maxWaste || missing > 0 || price < bin.minPrice || budget.steps > stopAt) return false;
    budget.spend(4 * kinds.length * Math.min(kinds.length, MOST_ITEMS_PAIRED));
    if (isDominated(sizes, counts, kinds, room) || !openBin(bin.binsAfter)) return false;
    packed.push(kinds.map((kind) => sizes[kind]!));
    return true;
  }

  if (openBin(packing.bins)) return packed;
  return budget.steps > stopAt ? "undecided" : "impossible";
}
