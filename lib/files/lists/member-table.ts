import { z } from "zod";
import { describeValue } from "../../common/describe.ts";
import { LIMITS } from "../../common/limits.ts";
import { lineCheck, withDistinctNames } from "../names.ts";
import { holdsEmail, isNothing, isNumber, looseKey, readNumber, withoutBullet } from "../tables/cells.ts";
import {
  bodyOf,
  cellOf,
  type Column,
  columnsMeaning,
  columnsOf,
  describeColumns,
  findHeaderRow,
  isNumbering,
  likeliestNames,
  mostly,
  unusedNotices,
} from "../tables/layout.ts";
import type { Layout, Problem, Reading, Row, Table } from "../tables/table.ts";

export type MemberField = "name" | "email" | "role" | "share";

export interface MemberRow {
  line: number;
  name: string;
  /** In lower case. */
  email: string | null;
  role: "member" | "organiser" | "auditor";
  /** In percent of a full share. */
  share: number;
}

const nameFault = lineCheck("The name");
const emailSchema = z.email({ pattern: z.regexes.html5Email }).max(LIMITS.loginLength);

function readRole(cell: string): MemberRow["role"] | undefined {
  const key = looseKey(cell);
  if (isNothing(cell) || /^(member|participant|user)s?$/.test(key)) return "member";
  if (/^(organi[sz]er|admin|administrator|owner)s?$/.test(key)) return "organiser";
  return /^(auditor|observer)s?$/.test(key) ? "auditor" : undefined;
}

/** A bare number up to 4 is a fraction of a full share, as a spreadsheet stores 50%. A larger one is a percentage. */
export function readShare(cell: string): number | undefined {
  if (isNothing(cell) || /^full([ -]?time)?$/i.test(cell)) return 100;
  if (/^(half([ -]?time)?|½|1\/2)$/i.test(cell)) return 50;
  const number = readNumber(cell.replace(/ ?%$/, "")) ?? 0;
  const share = Math.round(cell.endsWith("%") || 100 * number > LIMITS.largestShare ? number : 100 * number);
  return share >= 1 && share <= LIMITS.largestShare ? share : undefined;
}

export function shareFault(cell: string): string {
  return `The share must be from 1% to ${LIMITS.largestShare}%, such as 50% or 0.5, not ${describeValue(cell)}.`;
}

/** The column of surnames that goes with a column of first names. */
export function surnamesFor(columns: Column[], name: number | undefined): Column | undefined {
  const meaning = name === undefined ? undefined : columns[name]?.meaning;
  const [surnames] = columnsMeaning(columns, "lastName");
  // Beside "Vorname" or "Prénom", "Name" and "Nom" mean the surname.
  if (meaning === "firstName") return surnames ?? columnsMeaning(columns, "name")[0];
  return meaning === "name" && columnsMeaning(columns, "firstName").length === 0 ? surnames : undefined;
}

/** The columns whose headings say that they name people. */
export function personColumns(columns: Column[]): Column[] {
  const worded = columns.filter(({ values }) => !mostly(values, holdsEmail));
  const [first] = columnsMeaning(worded, "firstName");
  const isSurname =
    columnsMeaning(worded, "lastName").length === 0 &&
    columnsMeaning(worded, "name").some(({ values }) => !mostly(values, (value) => value.includes(" ")));
  return first && isSurname ? [first] : columnsMeaning(worded, "person", "name", "firstName", "lastName");
}

export function guessMemberLayout(table: Table): Layout<MemberField> {
  const headerRow = findHeaderRow(table);
  const columns = columnsOf(table, headerRow);
  const unheaded = columns.filter(({ heading }) => heading === "");
  const headedEmails = columnsMeaning(columns, "email");
  const emails =
    headedEmails.length > 0 ? headedEmails : columns.filter(({ values }) => mostly(values, holdsEmail));
  const role =
    columnsMeaning(columns, "role")[0] ??
    unheaded.find(({ values }) =>
      mostly(values, (value) => !isNothing(value) && readRole(value) !== undefined),
    );
  const names = personColumns(columns);
  const name =
    names[0] ??
    likeliestNames(columns.filter((column) => column !== role && column.meaning === undefined)) ??
    emails[0];
  const share =
    columnsMeaning(columns, "share")[0] ??
    unheaded.find(
      (column) =>
        !(column.index < (name?.index ?? 0) && isNumbering(column)) &&
        mostly(
          column.values,
          (value) => isNumber(value) && /%$|^[0-4]([.,]\d+)?$|^(25|50|75|100)$/.test(value),
        ),
    );
  const doubt =
    names.length > 1
      ? { what: "names", among: names }
      : emails.length > 1
        ? { what: "email addresses", among: emails }
        : undefined;
  return {
    headerRow,
    columns: {
      ...(name && { name: name.index }),
      ...(emails[0] && { email: emails[0].index }),
      ...(role && { role: role.index }),
      ...(share && { share: share.index }),
    },
    ...(doubt && { ambiguity: `The ${doubt.what} could be in any of ${describeColumns(doubt.among)}.` }),
  };
}

/** Takes apart "Amara <amara@example.org>", as a mail program copies it. */
function splitAddress(cell: string): { label: string; address: string } {
  if (cell.length > LIMITS.nameLength + LIMITS.loginLength) return { label: "", address: cell };
  const [, label = "", address = cell] =
    /^([^<(]*)[<(]([^<>()]*@[^<>()]*)[>)][,;]?$/.exec(cell) ?? /^([^@]*) (\S+@\S+)$/.exec(cell) ?? [];
  return {
    label: label.trim().replace(/^"(.*)"$/, "$1"),
    address: address.trim().replace(/^mailto:|[,;]$/gi, ""),
  };
}

/** The member, or what is wrong with the row. */
function readMember(
  row: Row,
  columns: Layout<MemberField>["columns"],
  surnames: number | undefined,
): MemberRow | string {
  const nameCell = withoutBullet(cellOf(row, columns.name));
  const isAddress = holdsEmail(nameCell);
  const emailCell = columns.email === columns.name ? "" : cellOf(row, columns.email);
  const { label, address } = splitAddress(isNothing(emailCell) ? (isAddress ? nameCell : "") : emailCell);
  const given = isAddress ? splitAddress(nameCell).label : `${nameCell} ${cellOf(row, surnames)}`.trim();
  // The group sees a name, so an address stands in for it only up to its @.
  const name = given || label || address.split("@")[0]!;
  const role = readRole(cellOf(row, columns.role));
  const share = readShare(cellOf(row, columns.share));
  if (address !== "" && !(holdsEmail(address) && emailSchema.safeParse(address).success))
    return `${describeValue(address)} is not an email address.`;
  if (role === undefined)
    return `The role must be member, organiser or auditor, not ${describeValue(cellOf(row, columns.role))}.`;
  if (share === undefined) return shareFault(cellOf(row, columns.share));
  return nameFault(name) ?? { line: row.line, name, email: address.toLowerCase() || null, role, share };
}

/** A row with a problem gives no item. */
export function readMembers(table: Table, { headerRow, columns }: Layout<MemberField>): Reading<MemberRow> {
  const { body, notices } = bodyOf(table, headerRow);
  const all = columnsOf(table, headerRow);
  const surnames = surnamesFor(all, columns.name)?.index;
  const members: MemberRow[] = [];
  const problems: Problem[] = [];
  const lineOfEmail = new Map<string | null, number>();
  for (const row of body) {
    const { line } = row;
    const member = readMember(row, columns, surnames);
    if (typeof member === "string") problems.push({ line, message: member });
    else if (member.email !== null && lineOfEmail.has(member.email)) {
      problems.push({
        line,
        message: `${member.email} is already on line ${lineOfEmail.get(member.email)}.`,
      });
    } else if (members.length === LIMITS.membersPerGroup) {
      problems.push({
        line,
        message: `A list can hold at most ${LIMITS.membersPerGroup.toLocaleString("en")} members.`,
      });
      break;
    } else {
      lineOfEmail.set(member.email, line);
      members.push(member);
    }
  }
  const { items, notices: repeats } = withDistinctNames(members);
  return {
    items,
    problems,
    notices: [...notices, ...unusedNotices(all, [...Object.values(columns), surnames]), ...repeats],
  };
}
