import { isNothing } from "../tables/cells.ts";
import { bracketedChore, type Meaning } from "../tables/headings.ts";
import { type Column, isText, mostly } from "../tables/layout.ts";
import { isRank, readRank } from "./ranks.ts";

export interface ChoreColumn extends Column {
  chore: string;
}

const NEVER_CHORES: (Meaning | undefined)[] = [
  "id",
  "time",
  "share",
  "person",
  "name",
  "firstName",
  "lastName",
];

function answers({ values }: Column): string[] {
  return values.filter((value) => !isNothing(value));
}

/** A ranking of n chores has no need of a rank above n. */
function staysWithin(column: Column, choreCount: number): boolean {
  return answers(column).every((value) => (readRank(value) ?? Infinity) <= choreCount);
}

function holdsRanks(column: Column, width: number): boolean {
  const { heading, meaning } = column;
  const given = answers(column);
  if (heading === "" || NEVER_CHORES.includes(meaning) || /^(totals?|sum|average|check)$/i.test(heading))
    return false;
  // "Mail", "Phone" and "Minutes" can be chores too, but then they hold ranks.
  if (meaning !== undefined) return given.length > 0 && staysWithin(column, width);
  // A slip such as "x" should be reported, and not make a chore vanish.
  return given.some(isRank) || given.every((value) => value.length <= 2);
}

function questionOf({ heading }: Column): string | undefined {
  return bracketedChore(heading) === undefined ? undefined : heading.slice(0, heading.indexOf("["));
}

/** The columns that hold a chore's ranks. In a form's export, those are the ones of its grid questions. */
export function choreColumns(columns: Column[]): ChoreColumn[] {
  const ranked = columns.filter((column) => holdsRanks(column, columns.length));
  const grid = ranked.filter((column) => questionOf(column) !== undefined);
  const questions = new Set(grid.map(questionOf));
  // "Bins [outside]" beside "Dishes" is only a chore's name.
  const isForm =
    (questions.size < grid.length || ranked.length === 1) &&
    grid.length > 0 &&
    (grid.length === ranked.length ||
      columns.some(({ meaning }) => meaning === "time") ||
      /\?|\S+ \S+ \S|^rank/i.test(questionOf(grid[0]!)!));
  return (isForm ? grid : ranked).map((column) => ({
    ...column,
    chore: isForm ? bracketedChore(column.heading)! : column.heading,
  }));
}

/** The other way round: headings such as "1st choice", with chores' names below them. */
export function choiceColumns(columns: Column[]): (Column & { rank: number })[] {
  const choices = columns.flatMap((column) => {
    const label = bracketedChore(column.heading) ?? column.heading;
    const isChoice =
      isRank(label) &&
      column.meaning === undefined &&
      (column.values.length === 0 || (isText(column) && !mostly(column.values, isRank)));
    return isChoice ? [{ ...column, rank: readRank(label)! }] : [];
  });
  return choices.filter(({ values }) => values.length > 0).length > 1 ? choices : [];
}
