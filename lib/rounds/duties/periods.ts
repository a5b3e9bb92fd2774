import type { Terms } from "../../audit/terms.ts";
import { dayAt, type Period, periodsFrom } from "../days.ts";

/** The format lets terms go without dates. Each split then lasts a week, from the opening. */
export function periodsOf(terms: Terms, splits: number): Period[] {
  return terms.periods ?? periodsFrom(dayAt(new Date(terms.openedAt), "UTC"), "week", splits);
}
