import type { Chore } from "../../allocation/allocate-input.ts";
import type { ChoreInput } from "../../common/chore-fields.ts";
import { describeValue } from "../../common/describe.ts";
import { EvenhandError } from "../../common/error.ts";
import { type ChoreListField, guessChoreDetails, readChoreDetails } from "../lists/chore-details.ts";
import { guessChoreLayout, readChores } from "../lists/chore-table.ts";
import { tellApart } from "../names.ts";
import { columnLetter, looseKey } from "../tables/cells.ts";
import { type Column, columnsOf, describeColumns, findHeaderRow, isNumeric } from "../tables/layout.ts";
import type { Layout, Reading, Table } from "../tables/table.ts";
import { choiceColumns, choreColumns } from "./rank-columns.ts";
import { readRankings } from "./rankings-table.ts";
import { checkRoundSize, refuseProblems, type RoundFile } from "./round-file.ts";
import { kindOf, looksRanked, type TableKind } from "./table-kind.ts";

/** The command line's answers to what would otherwise be guessed. */
export interface TableFlags {
  as?: TableKind;
  /** A line's number, or "none". */
  headerLine?: string;
  /** A heading, a letter or a number. */
  nameColumn?: string;
  /** The same, or "none". */
  countColumn?: string;
}

function headerRowAt(table: Table, line: string | undefined, source: string): number | null {
  if (line === undefined) return findHeaderRow(table);
  if (line === "none") return null;
  const row = table.rows.findIndex((candidate) => candidate.line === Number(line));
  if (row !== -1) return row;
  throw new EvenhandError(
    "invalid-input",
    `--header-line must be "none" or the number of a filled line of ${source}, not ${describeValue(line)}.`,
  );
}

function columnCalled(columns: Column[], wanted: string | undefined, source: string): number | undefined {
  if (wanted === undefined) return undefined;
  const column =
    columns.find(({ heading }) => heading !== "" && looseKey(heading) === looseKey(wanted)) ??
    columns.find(({ index }) => columnLetter(index) === wanted.toUpperCase() || String(index + 1) === wanted);
  if (column) return column.index;
  throw new EvenhandError(
    "invalid-input",
    `${source} has no column ${describeValue(wanted)}. It has ${describeColumns(columns)}.`,
  );
}

interface GivenColumns {
  name?: number;
  count?: number | null;
}

/** The columns that say how long a chore takes and how many do it. Only a heading can tell. */
function factColumns(
  table: Table,
  headerRow: number | null,
  { name, count }: GivenColumns,
): Layout<ChoreListField>["columns"] {
  if (headerRow === null) return {};
  const { minutes, hours, people } = guessChoreDetails({
    ...table,
    rows: table.rows.slice(headerRow),
  }).columns;
  return Object.fromEntries(
    Object.entries({ minutes, hours, people }).filter(
      ([, index]) => ![undefined, name, count].includes(index),
    ),
  );
}

function readChoreList(
  table: Table,
  headerRow: number | null,
  given: GivenColumns,
  source: string,
  withFacts: boolean,
): RoundFile {
  const facts = withFacts ? factColumns(table, headerRow, given) : {};
  const layout = guessChoreLayout(table, { headerRow, ...given, taken: Object.values(facts) });
  if (layout.ambiguity !== undefined) {
    const flag = layout.ambiguity.startsWith("The chores' names")
      ? "--name-column"
      : "--count-column (or --count-column none)";
    throw new EvenhandError("invalid-input", `${source}: ${layout.ambiguity} Say which with ${flag}.`);
  }
  const { items, problems, notices }: Reading<ChoreInput> = withFacts
    ? readChoreDetails(table, { headerRow, columns: { ...layout.columns, ...facts } }, [])
    : readChores(table, layout);
  refuseProblems(problems, source);
  if (items.length === 0) throw new EvenhandError("invalid-input", `${source} lists no chores.`);
  checkRoundSize(
    "chores",
    items.reduce((sum, { count = 1 }) => sum + count, 0),
    source,
  );
  const copies = tellApart(
    items.flatMap(({ name, count = 1 }) =>
      count === 1 ? [name] : Array.from({ length: count }, (_, copy) => `${name} (${copy + 1} of ${count})`),
    ),
  );
  const chores = items
    .flatMap((item) => Array<ChoreInput>(item.count ?? 1).fill(item))
    .map(({ minutes, people = 1 }, place): string | Chore => {
      const name = copies.names[place]!;
      return minutes || people !== 1
        ? { name, ...(minutes && { minutes }), ...(people !== 1 && { people }) }
        : name;
    });
  return { chores, members: [], notices: [...notices, ...copies.notices] };
}

/**
 * A list of chores, or a sheet of rankings. A list's minutes and people are read only `withFacts`, so that what
 * stands in those columns can never stop a mechanism that has no use for them.
 */
export function readRoundTable(
  table: Table,
  flags: TableFlags,
  source: string,
  withFacts: boolean = false,
): RoundFile {
  const headerRow = headerRowAt(table, flags.headerLine, source);
  const columns = columnsOf(table, headerRow);
  const name = columnCalled(columns, flags.nameColumn, source);
  const count = flags.countColumn === "none" ? null : columnCalled(columns, flags.countColumn, source);
  const kind = flags.as ?? (count === undefined ? kindOf(columns) : "chores");
  if (kind === null) {
    const message = `${source} could list chores or people's rankings: the numbers in ${describeColumns(columns.filter(isNumeric))} could be either measures or ranks. Say which with --as chores or --as rankings.`;
    throw new EvenhandError("invalid-input", message);
  }
  const file =
    kind === "chores"
      ? readChoreList(table, headerRow, { name, count }, source, withFacts)
      : readRankings(table, headerRow, name, source);
  const isInDoubt =
    flags.as === undefined &&
    kind === "rankings" &&
    choiceColumns(columns).length === 0 &&
    !looksRanked(choreColumns(columns));
  const doubt = isInDoubt
    ? ["The numbers were read as ranks, lowest first. If the rows are chores, add --as chores."]
    : [];
  return { ...file, notices: [...table.notices, ...doubt, ...file.notices] };
}
