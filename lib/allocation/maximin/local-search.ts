import { completeBins } from "./bin-completion.ts";
import { type Bins, sum, toPacking } from "./bins.ts";
import type { Bounds } from "./bounds.ts";
import type { Budget } from "./budget.ts";
import { halve, WIDEST_HALVING } from "./halve.ts";

const MOST_BINS_REPACKED = 12;
const REPACKING_EFFORT = 20_000;

/** Lightens the heaviest bin, again and again, by splitting it afresh with one other bin or with several. */
export function improve(bounds: Bounds, budget: Budget, effort: number): void {
  const stopAt = budget.steps + effort;
  const bins = [...bounds.bins];
  const loads = bins.map(sum);
  const changedAt = bins.map(() => 0);
  const failedAt = new Map<number, number>();
  // Wider as the effort grows, such that every bin can still have several turns.
  const widest = Math.min(WIDEST_HALVING, 2 * Math.floor(Math.log2(1 + effort / bins.length / 400)));
  let width = Math.min(12, Math.max(8, widest));
  let state = (budget.steps % 2147483646) + 1;

  /** Park and Miller's generator: varied, yet the same on every run. */
  function below(count: number): number {
    state = (state * 48271) % 2147483647;
    return state % count;
  }

  function replace(places: number[], fresh: Bins): void {
    places.forEach((place, index) => {
      bins[place] = fresh[index] ?? [];
      loads[place] = sum(bins[place]);
      changedAt[place] = budget.steps;
    });
  }

  function halveWith(heaviest: number, other: number): boolean {
    if (loads[heaviest]! - loads[other]! < 2) return false;
    const pair = heaviest * bins.length + other;
    if (failedAt.get(pair)! >= Math.max(changedAt[heaviest]!, changedAt[other]!)) return false;
    failedAt.set(pair, budget.steps);
    const both = [bins[heaviest]!, bins[other]!];
    const items = both[0]!.concat(both[1]!);
    let halves: Bins = halve(items, width, budget);
    const isBetter = Math.max(...halves.map(sum)) < loads[heaviest]!;
    if (!isBetter && items.length > width) halves = halveSome(both);
    if (Math.max(...halves.map(sum)) >= loads[heaviest]!) return false;
    replace([heaviest, other], halves);
    return true;
  }

  /** Differencing fails on an odd number of like items. This frees a few of each bin and lumps the rest. */
  function halveSome(both: Bins): Bins {
    const lumps = both.map((bin) => [...bin]);
    const free = lumps.flatMap((lump) =>
      Array.from(
        { length: Math.min(lump.length, width / 2 - 1) },
        () => lump.splice(below(lump.length), 1)[0]!,
      ),
    );
    const halves = halve([...free, ...lumps.map(sum)], width, budget);
    for (const lump of lumps) {
      const size = sum(lump);
      const half = halves.find((items) => items.includes(size))!;
      half.splice(half.indexOf(size), 1, ...lump);
    }
    return halves;
  }

  /** Repacks the heaviest bin with some others, among which light ones are likelier. */
  function repack(heaviest: number, lightFirst: number[]): boolean {
    const chosen = new Set([heaviest]);
    for (let draws = 2 + below(MOST_BINS_REPACKED - 2); draws > 0; draws--) {
      chosen.add(lightFirst[below(1 + below(bins.length))]!);
    }
    const places = [...chosen];
    const items = places.flatMap((place) => bins[place]!).sort((a, b) => b - a);
    budget.spend(40 * items.length);
    const packing = toPacking(items, places.length, loads[heaviest]! - 1);
    const verdict = completeBins(packing, budget, REPACKING_EFFORT);
    if (Array.isArray(verdict)) replace(places, verdict);
    return Array.isArray(verdict);
  }

  /** Swaps two items where that harms nothing, to reach splits that the other moves cannot. */
  function stir(): void {
    const [one, other] = [below(bins.length), below(bins.length)];
    const [from, to] = [bins[one]!, bins[other]!];
    budget.spend(20 + from.length + to.length);
    if (one === other || from.length === 0 || to.length === 0) return;
    const [out, back] = [below(from.length), below(to.length)];
    const moved = from[out]! - to[back]!;
    if ((moved > 0 ? loads[other]! + moved : loads[one]! - moved) >= bounds.upper) return;
    replace([one, other], [from.with(out, to[back]!), to.with(back, from[out]!)]);
  }

  const lightFirst = bins.map((_, place) => place);
  while (budget.steps < stopAt) {
    budget.spend(10 * bins.length);
    lightFirst.sort((a, b) => loads[a]! - loads[b]!);
    const heaviest = lightFirst.at(-1)!;
    if (loads[heaviest]! < bounds.upper) bounds.offer(bins);
    if (bounds.settled) return;
    if (lightFirst.some((other) => halveWith(heaviest, other))) continue;
    if (width < widest) {
      width += 2;
      failedAt.clear();
    } else if (!lightFirst.some(() => budget.steps < stopAt && repack(heaviest, lightFirst))) {
      for (let swaps = 8 * bins.length; swaps > 0; swaps--) stir();
    }
  }
  bounds.offer(bins);
}
