import { PROBLEMS_SHOWN } from "@/app/_ui/lists/row-problems";
import { CHORE_FIELDS, choreDetailsSchema, TABLE_FIELDS } from "@/lib/common/chore-fields";
import { visibleLineSchema } from "@/lib/common/input";
import { guessChoreLayout, readChores } from "@/lib/files/lists/chore-table";
import { guessMemberLayout, readMembers } from "@/lib/files/lists/member-table";
import { isNothing } from "@/lib/files/tables/cells";
import type { Layout as TableLayout, Problem, Table } from "@/lib/files/tables/table";
import { FULL_SHARE } from "@/lib/groups/members/member-details";
import { KINDS, type ListKind, type Row, type RowField } from "./kinds";

const SAMPLE_ROWS = 30;
const SAMPLE_COLUMNS = 200;
const SAMPLE_CHARACTERS = 60;

export type Layout = TableLayout<RowField>;

/** All that the page needs of a table, which is small however large the table is. */
export interface Preview {
  layout: Layout;
  /** The top of the table. */
  sample: Table["rows"];
  sheets: Table["sheets"];
  rows: Row[];
  problems: Problem[];
  problemCount: number;
  notices: string[];
}

const READERS = {
  chores: { guess: guessChoreLayout, read: readChores },
  members: { guess: guessMemberLayout, read: readMembers },
};

/** What the readers put for an empty cell. It must not overwrite what the group has. */
const DEFAULTS: Partial<Record<RowField, unknown>> = {
  ...Object.fromEntries(TABLE_FIELDS.map((field) => [field, CHORE_FIELDS[field].absent ?? ""])),
  email: null,
  role: "member",
  share: FULL_SHARE,
};

const nameSchema = visibleLineSchema("The name");

/** What the server would refuse but the readers let by, because the command line shares them. */
function unreadable({ line, name, note }: { line: number; name: string; note?: string }): Problem[] {
  const { error } = nameSchema.safeParse(name);
  const [issue] = (error ?? choreDetailsSchema.safeParse({ note }).error)?.issues ?? [];
  return issue ? [{ line, message: issue.message }] : [];
}

export function previewOf(kind: ListKind, table: Table, chosen: Layout | null): Preview {
  const { guess, read } = READERS[kind];
  const layout: Layout = chosen ?? guess(table);
  const { items: all, problems: misread, notices } = read(table, layout);
  const problems = [...misread, ...all.flatMap(unreadable)].sort((one, other) => one.line - other.line);
  const faulty = new Set(problems.map(({ line }) => line));
  const items = all.filter(({ line }) => !faulty.has(line));
  const cellsAt = new Map(table.rows.map(({ line, cells }) => [line, cells]));
  const rows = items.map((item: Partial<Record<RowField, unknown>> & { line: number; name: string }): Row => {
    const given = KINDS[kind].fields.filter(({ field }) => {
      const cell = cellsAt.get(item.line)?.[layout.columns[field] ?? -1] ?? "";
      return item[field] !== DEFAULTS[field] || !isNothing(cell);
    });
    return { name: item.name, ...Object.fromEntries(given.map(({ field }) => [field, item[field]])) };
  });
  return {
    layout,
    sample: table.rows
      .slice(0, Math.max(SAMPLE_ROWS, (layout.headerRow ?? 0) + 2))
      .map(({ line, cells }) => ({
        line,
        cells: cells.slice(0, SAMPLE_COLUMNS).map((cell) => cell.slice(0, SAMPLE_CHARACTERS)),
      })),
    sheets: table.sheets,
    rows,
    problems: problems.slice(0, PROBLEMS_SHOWN),
    problemCount: problems.length,
    notices: [...table.notices, ...notices],
  };
}
