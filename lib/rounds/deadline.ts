import type { Terms } from "../audit/terms.ts";

/** The deadline itself is the first instant that is too late. */
export function isPastDeadline({ deadline }: Pick<Terms, "deadline">, at: Date): boolean {
  return deadline !== null && at >= new Date(deadline);
}
