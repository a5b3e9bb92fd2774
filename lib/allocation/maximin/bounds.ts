import { type Bins, padded, sum } from "./bins.ts";

/** What is known so far. It is valid at every moment, so the solver can stop anywhere. */
export class Bounds {
  lower: number;
  upper: number;
  bins: Bins;
  private readonly tolerance: number;

  constructor(lower: number, bins: Bins, tolerance: number) {
    this.lower = lower;
    this.upper = Math.max(...bins.map(sum));
    this.bins = bins;
    this.tolerance = tolerance;
  }

  /** The largest capacity at which a packing would be worth having. */
  get nextTarget(): number {
    return this.upper - 1 - Math.floor(this.tolerance * this.lower);
  }

  get settled(): boolean {
    return this.nextTarget < this.lower;
  }

  /** Keeps a split that is no worse than the best. */
  offer(bins: Bins): void {
    const heaviest = Math.max(...bins.map(sum));
    if (heaviest > this.upper) return;
    this.upper = heaviest;
    this.bins = padded(bins, this.bins.length);
  }
}
