import type { Guarantee } from "@/lib/allocation/types";

// What a guarantee means, whichever mechanism gives it.

export const FAIR_SHARE_MEANING =
  "Your fair share is the heaviest pile you would end up with if you split all the chores yourself, as evenly as you could by your own feelings. It is also called the maximin share.";

/** Rounded up, so that the promise on screen is never stronger than the proved one. */
export function timesFairShare({ numerator, denominator }: NonNullable<Guarantee["fraction"]>): string {
  return `${Math.ceil((100 * numerator) / denominator) / 100} times`;
}

/** Goes with every ratio on screen. */
export const LIMIT_CONDITION =
  "That holds for those who rank honestly and tie only chores that they mind equally. Someone who ties a light chore with a heavy one, or does not rank, can get more.";

export function worstCase({ fraction }: Guarantee): string {
  if (!fraction) return "No limit is promised for a single draw: someone can be unlucky.";
  if (fraction.numerator <= fraction.denominator) return "Nobody gets more than their fair share.";
  return `At worst, someone gets ${timesFairShare(fraction)} their fair share.`;
}
