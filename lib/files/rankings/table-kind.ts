import { holdsEmail } from "../tables/cells.ts";
import { bracketedChore } from "../tables/headings.ts";
import { type Column, isNumeric, isText, mostly } from "../tables/layout.ts";
import { choiceColumns, choreColumns } from "./rank-columns.ts";
import { isRank, readRank } from "./ranks.ts";

export type TableKind = "chores" | "rankings";

/** Numbers from 1 that never pass the number of columns, as ranks do and measures rarely do. */
export function looksRanked(ranked: Column[]): boolean {
  const ranks = new Set(ranked.flatMap(({ values }) => values.filter(isRank).map(readRank)));
  return ranks.has(1) && [...ranks].every((rank) => rank! <= ranked.length);
}

/** Whether the rows are chores or people, or null when the table could be either. */
export function kindOf(columns: Column[]): TableKind | null {
  const meanings = new Set(columns.map(({ meaning }) => meaning));
  const ranked = choreColumns(columns);
  // Headings such as "Count" or "Minutes" describe a chore; any other above numbers may be a chore's name.
  const unknown = ranked.filter(({ meaning }) => meaning === undefined);
  const answered = unknown.filter(({ values }) => values.length > 0);
  if (choiceColumns(columns).length > 0) return "rankings";
  if (columns.some((column) => column.meaning === "chore" && (isText(column) || isNumeric(column))))
    return "chores";
  if (unknown.length === 0) return "chores";

  const isOfPeople =
    (["person", "firstName", "lastName"] as const).some((meaning) => meanings.has(meaning)) ||
    columns.some(({ values }) => mostly(values, holdsEmail)) ||
    columns.some(({ heading }) => /^time ?stamp$/i.test(heading)) ||
    (ranked.length > 1 && ranked.every(({ heading, chore }) => chore === bracketedChore(heading)));
  if (isOfPeople) return "rankings";
  if (answered.length === 0 || meanings.has("count") || meanings.has("thing")) return "chores";
  if (ranked.length === 1) return "chores";
  if (2 * unknown.length > ranked.length && looksRanked(ranked)) return "rankings";
  if (meanings.has("measure")) return "chores";
  // Ranks with gaps and measures in unknown words look alike, but few lists have three such measures.
  return answered.length > 2 ? "rankings" : null;
}
