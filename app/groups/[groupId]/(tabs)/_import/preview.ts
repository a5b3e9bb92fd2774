import { PROBLEMS_SHOWN } from "@/app/_ui/lists/row-problems";
import { choreDetailsSchema } from "@/lib/common/chore-fields";
import { visibleLineSchema } from "@/lib/common/input";
import { guessChoreDetails, type NamedMember, readChoreDetails } from "@/lib/files/lists/chore-details";
import { guessMemberLayout, readMembers } from "@/lib/files/lists/member-table";
import { isNothing } from "@/lib/files/tables/cells";
import type { Layout as TableLayout, Problem, Reading, Table } from "@/lib/files/tables/table";
import { FULL_SHARE } from "@/lib/groups/members/member-details";
import type { ListKind, Row, RowField } from "./kinds";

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

type Item = Row & { line: number };

/** What the reader puts for an empty cell. It must not overwrite what the group has. */
const MEMBER_DEFAULTS = { email: null, role: "member", share: FULL_SHARE };

function readGivenMembers(table: Table, layout: Layout): Reading<Item> {
  const reading = readMembers(table, layout);
  const cellsAt = new Map(table.rows.map(({ line, cells }) => [line, cells]));
  const items = reading.items.map(({ line, name, ...details }) => {
    const given = (["email", "role", "share"] as const).filter((field) => {
      const cell = cellsAt.get(line)?.[layout.columns[field] ?? -1] ?? "";
      return details[field] !== MEMBER_DEFAULTS[field] || !isNothing(cell);
    });
    return { line, name, ...Object.fromEntries(given.map((field) => [field, details[field]])) };
  });
  return { ...reading, items };
}

const READERS = {
  chores: { guess: guessChoreDetails, read: readChoreDetails },
  members: { guess: guessMemberLayout, read: readGivenMembers },
};

const nameSchema = visibleLineSchema("The name");

/** What the server would refuse but the readers let by, because the command line shares them. */
function unreadable({ line, name, note }: Item): Problem[] {
  const { error } = nameSchema.safeParse(name);
  const [issue] = (error ?? choreDetailsSchema.safeParse({ note }).error)?.issues ?? [];
  return issue ? [{ line, message: issue.message }] : [];
}

export function previewOf(
  kind: ListKind,
  table: Table,
  chosen: Layout | null,
  members: NamedMember[] = [],
): Preview {
  const { guess, read } = READERS[kind];
  const layout: Layout = chosen ?? guess(table);
  const { items: all, problems: misread, notices } = read(table, layout, members);
  const problems = [...misread, ...all.flatMap(unreadable)].sort((one, other) => one.line - other.line);
  const faulty = new Set(problems.map(({ line }) => line));
  const rows = all.flatMap(({ line, ...row }: Item) => (faulty.has(line) ? [] : row));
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
