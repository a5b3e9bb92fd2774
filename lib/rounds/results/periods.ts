import { splitCount } from "../../allocation/rule.ts";
import type { Terms } from "../../audit/terms.ts";
import { dayAt, type Period, periodsFrom } from "../../common/days.ts";

/** About as many chores as a page can list and stay quick. */
const CHORES_AT_ONCE = 1_500;

/** The days as planned at the opening. The format lets terms go without: each split then lasts a week. */
export function periodsOf(terms: Terms): Period[] {
  return terms.periods ?? periodsFrom(dayAt(new Date(terms.openedAt), "UTC"), "week", splitCount(terms));
}

/** The period `first` and those after it, round to the start, for as many as fit on one page. */
export function periodsInView({ chores, pinned = [] }: Terms, splits: number, first: number): number[] {
  const room = Math.max(1, Math.floor(CHORES_AT_ONCE / (chores.length + pinned.length)));
  return Array.from({ length: Math.min(splits, room) }, (_, step) => (first + step) % splits);
}
