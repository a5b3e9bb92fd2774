import { sum } from "./bins.ts";

/** Costs as whole sizes whose total is a safe integer, and the way back. */
export interface Scale {
  sizes: number[];
  /** The relative gap between the bounds that is not worth closing. */
  tolerance: number;
  /** A bound on the share, from one on the sizes. */
  lower: (size: number) => number;
  /** The cost of these chores, or a hair more. */
  upper: (bundle: number[]) => number;
}

/** Decimals of up to 15 digits each have a double of their own. */
const DECIMAL_TOTAL = 1e15;
const ROUNDED_TOTAL = 2 ** 52;
const ROUNDED_TOLERANCE = 1e-9;

export function toScale(costs: readonly number[]): Scale {
  if (costs.every(Number.isInteger) && Number.isSafeInteger(sum(costs))) return exactScale(costs, 0);
  const decimals = costs.map(toDecimal);
  const exponent = Math.min(...decimals.filter((_, index) => costs[index]! > 0).map(([, power]) => power));
  const wholes = decimals.map(([digits, power]) => Number(`${digits}e${power - exponent}`));
  return sum(wholes) <= DECIMAL_TOTAL ? exactScale(wholes, exponent) : roundedScale(costs);
}

/** The digits that a number prints as, and the power of ten of the last one. */
function toDecimal(cost: number): [string, number] {
  const [mantissa, power] = cost.toExponential().split("e");
  const digits = mantissa!.replace(".", "");
  return [digits, Number(power) - digits.length + 1];
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function exactScale(wholes: readonly number[], exponent: number): Scale {
  const unit = wholes.reduce(gcd, 0) || 1;
  const sizes = wholes.map((whole) => whole / unit);
  const toCost = (size: number): number => Number(`${size * unit}e${exponent}`);
  return { sizes, tolerance: 0, lower: toCost, upper: (bundle) => toCost(sum(bundle.map((i) => sizes[i]!))) };
}

/**
 * Sizes are rounded down, so a bound on them holds for the costs. The margins cover each floating-point
 * operation here, and the half ulp between a double and the decimal that it prints as.
 */
function roundedScale(costs: readonly number[]): Scale {
  const largest = Math.max(...costs);
  const grid = Math.floor(ROUNDED_TOTAL / sum(costs.map((cost) => cost / largest)));
  return {
    sizes: costs.map((cost) => Math.floor((cost / largest) * grid)),
    tolerance: ROUNDED_TOLERANCE,
    lower: (size) => Math.max(largest, (size / grid) * (1 - 4 * Number.EPSILON) * largest - Number.MIN_VALUE),
    upper: (bundle) => {
      const parts = bundle.map((index) => costs[index]!).filter((cost) => cost > 0);
      return parts.length < 2 ? sum(parts) : sum(parts) * (1 + parts.length * Number.EPSILON);
    },
  };
}
