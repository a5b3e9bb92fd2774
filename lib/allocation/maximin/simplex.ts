import type { Budget } from "./budget.ts";

/** Adds 1 to each row of `covers`, once a mention, and takes 1 from the row `gives`. */
export interface Column {
  cost: number;
  covers: number[];
  gives?: number;
}

const SMALLEST_PIVOT = 1e-7;
const GOLDEN = 0.618033988749895;

/** The revised simplex method with a dense inverse. It only guides: no bound rests on its rounding. */
export class Simplex {
  readonly basis: Column[];
  readonly values: Float64Array;
  readonly duals: Float64Array;
  private readonly inverse: Float64Array[];

  /** Starts from the columns that each cover one row `repeats[row]` times. */
  constructor(demands: number[], repeats: number[]) {
    this.basis = repeats.map((times, row) => ({ cost: 1, covers: new Array<number>(times).fill(row) }));
    // Slightly uneven demands keep ties, and so cycling, out of the ratio test.
    this.values = Float64Array.from(
      demands,
      (demand, row) => (demand - 1e-6 * (((row + 1) * GOLDEN) % 1)) / repeats[row]!,
    );
    this.duals = Float64Array.from(repeats, (times) => 1 / times);
    this.inverse = repeats.map((times, row) => {
      const line = new Float64Array(repeats.length);
      line[row] = 1 / times;
      return line;
    });
  }

  objective(): number {
    return this.basis.reduce((total, { cost }, row) => total + cost * this.values[row]!, 0);
  }

  /** How much the objective falls for each unit of the column. */
  gain(column: Column): number {
    return product(this.duals, column) - column.cost;
  }

  /** False when rounding has left no row to pivot on. */
  enter(column: Column, budget: Budget): boolean {
    const { values, duals, inverse } = this;
    const rows = values.length;
    const direction = new Float64Array(rows);
    let leaving = -1;
    let step = Infinity;
    for (let row = 0; row < rows; row++) {
      const rate = (direction[row] = product(inverse[row]!, column));
      if (rate > SMALLEST_PIVOT && Math.max(0, values[row]!) / rate < step) {
        step = Math.max(0, values[row]!) / rate;
        leaving = row;
      }
    }
    if (leaving < 0) return false;
    const pivotLine = inverse[leaving]!;
    const used: number[] = [];
    for (let at = 0; at < rows; at++) {
      if (Math.abs(pivotLine[at]!) < 1e-12) continue;
      pivotLine[at]! /= direction[leaving]!;
      used.push(at);
    }
    subtract(duals, this.gain(column), pivotLine, used);
    let touched = 0;
    for (let row = 0; row < rows; row++) {
      if (row === leaving || Math.abs(direction[row]!) < 1e-12) continue;
      subtract(inverse[row]!, direction[row]!, pivotLine, used);
      values[row]! -= step * direction[row]!;
      touched++;
    }
    values[leaving] = step;
    this.basis[leaving] = column;
    budget.spend(rows * (4 + column.covers.length) + ((touched * used.length) >> 1));
    return true;
  }
}

function product(line: Float64Array, { covers, gives }: Column): number {
  let total = gives === undefined ? 0 : -line[gives]!;
  for (let at = 0; at < covers.length; at++) total += line[covers[at]!]!;
  return total;
}

function subtract(line: Float64Array, factor: number, other: Float64Array, used: number[]): void {
  for (let index = 0; index < used.length; index++) {
    const at = used[index]!;
    line[at]! -= factor * other[at]!;
  }
}
