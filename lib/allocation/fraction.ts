/** Ratios are compared exactly. Within the limits on a round, every cross product is a safe integer. */
export interface Fraction {
  numerator: number;
  denominator: number;
}

export function exceeds(left: Fraction, right: Fraction): boolean {
  return left.numerator * right.denominator > right.numerator * left.denominator;
}

export function larger(left: Fraction, right: Fraction): Fraction {
  return exceeds(right, left) ? right : left;
}

function greatestCommonDivisor(left: number, right: number): number {
  return right === 0 ? left : greatestCommonDivisor(right, left % right);
}

export function inLowestTerms({ numerator, denominator }: Fraction): Fraction {
  const divisor = greatestCommonDivisor(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}
