import type { Prices } from "./bin-completion.ts";
import { type Bins, dot, firstFitting, type Packing, type Verdict } from "./bins.ts";
import type { Budget } from "./budget.ts";

/** A way to fill a bin, with the room that it wastes and the price that it falls short by. */
interface Filling {
  kinds: number[];
  waste: number;
  shortfall: number;
}

const MOST_FILLINGS = 30_000;

/**
 * When there is little room or price to spare, few fillings of a bin can be part of a packing. This lists
 * them all, then always branches on the size that the fewest of them hold.
 */
export function coverExactly(packing: Packing, budget: Budget, effort: number, prices?: Prices): Verdict {
  const { sizes, bins, capacity } = packing;
  if (!Number.isSafeInteger(bins * capacity)) return "undecided";
  const stopAt = budget.steps + effort;
  const counts = [...packing.counts];
  const { each, most } = prices ?? { each: sizes.map(() => 0), most: 0 };
  const spareRoom = bins * capacity - dot(sizes, counts);
  const sparePrice = bins * most - dot(each, counts);
  const fillings: Filling[] = [];
  const kinds: number[] = [];
  const packed: Bins = [];
  const holders = new Int32Array(sizes.length);
  const leastWaste = new Float64Array(sizes.length);
  const leastShortfall = new Float64Array(sizes.length);

  /** False when there are too many. */
  function list(start: number, waste: number, shortfall: number): boolean {
    budget.spend(12);
    if (budget.steps > stopAt || fillings.length > MOST_FILLINGS) return false;
    if (kinds.length > 0 && waste <= spareRoom && shortfall <= sparePrice) {
      budget.spend(40 + kinds.length);
      fillings.push({ kinds: [...kinds], waste, shortfall });
    }
    for (let kind = firstFitting(sizes, waste, start); kind < sizes.length; kind++) {
      if (counts[kind] === 0) continue;
      const left = waste - sizes[kind]!;
      if (left > spareRoom && left < sizes.at(-1)!) {
        // Too empty to close and too full for more: skip to the sizes that leave room for another item.
        kind = firstFitting(sizes, waste - sizes.at(-1)!, kind) - 1;
        continue;
      }
      counts[kind]!--;
      kinds.push(kind);
      const complete = list(kind, left, shortfall - each[kind]!);
      kinds.pop();
      counts[kind]!++;
      if (!complete) return false;
    }
    return true;
  }

  /** The size to branch on: -1 when nothing is left, and undefined when what is left cannot be covered. */
  function scarcest(open: Filling[], room: number, price: number): number | undefined {
    holders.fill(0);
    leastWaste.fill(Infinity);
    leastShortfall.fill(Infinity);
    for (const { kinds, waste, shortfall } of open) {
      for (const kind of kinds) {
        holders[kind]!++;
        leastWaste[kind] = Math.min(leastWaste[kind]!, waste / kinds.length);
        leastShortfall[kind] = Math.min(leastShortfall[kind]!, shortfall / kinds.length);
      }
    }
    // Each item bears at least its part of the losses of its best filling. The margin covers rounding.
    let roomLeft = room * (1 + 1e-9);
    let priceLeft = price * (1 + 1e-9);
    let best = -1;
    for (let kind = 0; kind < sizes.length; kind++) {
      if (counts[kind] === 0) continue;
      roomLeft -= counts[kind]! * leastWaste[kind]!;
      priceLeft -= counts[kind]! * leastShortfall[kind]!;
      if (best < 0 || holders[kind]! < holders[best]!) best = kind;
    }
    return roomLeft < 0 || priceLeft < 0 ? undefined : best;
  }

  function cover(candidates: Filling[], room: number, price: number): boolean {
    const open: Filling[] = [];
    for (const filling of candidates) {
      if (filling.waste > room) break;
      if (filling.shortfall <= price && isAvailable(filling.kinds, counts)) open.push(filling);
    }
    budget.spend(30 + 3 * sizes.length + 4 * candidates.length + 12 * open.length);
    const kind = scarcest(open, room, price);
    if (kind === undefined) return false;
    if (kind < 0) return true;
    for (const filling of open.filter(({ kinds }) => kinds.includes(kind))) {
      if (budget.steps > stopAt) return false;
      for (const taken of filling.kinds) counts[taken]!--;
      const covered = cover(open, room - filling.waste, price - filling.shortfall);
      for (const taken of filling.kinds) counts[taken]!++;
      if (covered) {
        packed.push(filling.kinds.map((taken) => sizes[taken]!));
        return true;
      }
      // Every packing that uses it has now been ruled out.
      open.splice(open.indexOf(filling), 1);
    }
    return false;
  }

  if (!list(0, capacity, most)) return "undecided";
  fillings.sort((a, b) => a.waste - b.waste);
  if (cover(fillings, spareRoom, sparePrice)) return packed;
  return budget.steps > stopAt ? "undecided" : "impossible";
}

/** `kinds` are in order, so that repeats stand together. */
function isAvailable(kinds: number[], counts: number[]): boolean {
  for (let at = 0, repeats = 0; at < kinds.length; at++) {
    repeats = at > 0 && kinds[at] === kinds[at - 1] ? repeats + 1 : 1;
    if (counts[kinds[at]!]! < repeats) return false;
  }
  return true;
}
