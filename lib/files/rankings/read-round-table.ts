import { describeValue } from "../../common/describe.ts";
import { EvenhandError } from "../../common/error.ts";
import { guessChoreLayout, readChores } from "../lists/chore-table.ts";
import { tellApart } from "../names.ts";
import { columnLetter, looseKey } from "../tables/cells.ts";
import { type Column, columnsOf, describeColumns, findHeaderRow, isNumeric } from "../tables/layout.ts";
import type { Table } from "../tables/table.ts";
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

function readChoreList(
  table: Table,
  headerRow: number | null,
  given: { name?: number; count?: number | null },
  source: string,
): RoundFile {
  const layout = guessChoreLayout(table, { headerRow, ...given });
  if (layout.ambiguity !== undefined) {
    const flag = layout.ambiguity.startsWith("The chores' names")
      ? "--name-column"
      : "--count-column (or --count-column none)";
    throw new EvenhandError("invalid-input", `${source}: ${layout.ambiguity} Say which with ${flag}.`);
  }
  const { items, problems, notices } = readChores(table, layout);
  refuseProblems(problems, source);
  if (items.length === 0) throw new EvenhandError("invalid-input", `${source} lists no chores.`);
  checkRoundSize(
    "chores",
    items.reduce((sum, { count }) => sum + count, 0),
    source,
  );
  const copies = tellApart(
    items.flatMap(({ name, count }) =>
      count === 1 ? [name] : Array.from({ length: count }, (_, copy) => `${name} (${copy + 1} of ${count})`),
    ),
  );
  return { chores: copies.names, members: [], notices: [...notices, ...copies.notices] };
}

/** A list of chores, or a sheet of rankings. */
export function readRoundTable(table: Table, flags: TableFlags, source: string): RoundFile {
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
      ? readChoreList(table, headerRow, { name, count }, source)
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
