import {
  type ChoreDetails,
  choreDetailsSchema,
  type ChoreInput,
  contradictionIn,
} from "../../common/chore-fields.ts";
import { describeValue } from "../../common/describe.ts";
import { nameKey } from "../../common/input.ts";
import { fullRepeatText } from "../../common/repeat-text.ts";
import type { Repeat } from "../../common/repeat.ts";
import { fold } from "../../common/search.ts";
import { isNothing, looseKey, readNumber } from "../tables/cells.ts";
import { cellOf, type Column, columnsOf, describeColumns, findHeaderRow, mostly } from "../tables/layout.ts";
import type { Layout, Problem, Reading, Row, Table } from "../tables/table.ts";
import { type ChoreField, guessChoreLayout, readChores } from "./chore-table.ts";
import { readChoreWords } from "./chore-words.ts";

// A group's whole list of chores as a table, both ways: the columns that chore-table.ts reads, and the rest.

type DetailField = "minutes" | "hours" | "repeat" | "people" | "onlyIds" | "pinnedToId";
export type ChoreListField = ChoreField | DetailField;

export interface NamedMember {
  id: string;
  name: string;
}

/** The columns of an exported list, in order. */
const EXPORTED = {
  name: "Chore",
  minutes: "Minutes",
  repeat: "When",
  count: "Count",
  people: "People",
  onlyIds: "Who can",
  pinnedToId: "Pinned to",
  note: "Note",
} satisfies Record<keyof ChoreInput, string>;
const HEADINGS = Object.values(EXPORTED);

/** Nothing in such a table needs guessing: a chore called "Total" is a chore. */
function isOwnExport({ rows }: Table): boolean {
  return rows[0]?.cells.join() === HEADINGS.join();
}

/** Rows that `readChoreDetails` reads back as they were. */
export function choreListRows(
  chores: readonly ({ name: string } & ChoreDetails)[],
  members: readonly NamedMember[],
): (string | number | null)[][] {
  const names = new Map(members.map(({ id, name }) => [id, name]));
  const rows = chores.map(({ name, minutes, repeat, count, people, onlyIds, pinnedToId, note }) => [
    name,
    minutes,
    repeat && fullRepeatText(repeat, count),
    repeat ? null : count,
    people,
    onlyIds &&
      (onlyIds
        .flatMap((id) => names.get(id) ?? [])
        .sort()
        .join("; ") ||
        "nobody"),
    names.get(pinnedToId ?? "") ?? null,
    note,
  ]);
  return [HEADINGS, ...rows];
}

/** "20", "1h30" or "1:30". A bare number is in `unit` minutes. */
function readMinutes(cell: string, unit: number): number | undefined {
  // A thousand, or one?
  if (/^[1-9][.,]\d{3}$/.test(cell) && unit === 1) return undefined;
  const number = readNumber(cell);
  if (number !== null) return Math.round(number * unit);
  const [, hours, minutes] = /^(\d{1,3}):([0-5]\d)(?::00)?$/.exec(cell) ?? [];
  if (hours) return 60 * Number(hours) + Number(minutes);
  const { minutes: worded, ...others } = readChoreWords(cell.replace(/^(\d+) ?m$/i, "$1 min")) ?? {};
  return Object.keys(others).length === 0 ? (worded ?? undefined) : undefined;
}

function readWhen(cell: string): (Pick<ChoreDetails, "repeat"> & { count?: number }) | undefined {
  if (/^(every|each) round$/i.test(cell)) return { repeat: null };
  const { repeat, count, ...others } = readChoreWords(cell) ?? {};
  return repeat && Object.keys(others).length === 0 ? { repeat, count } : undefined;
}

function readPeople(cell: string): ChoreDetails["people"] | undefined {
  if (/^all$/i.test(cell)) return "everyone";
  return readNumber(cell) ?? (readChoreWords(cell) ?? readChoreWords(`${cell} people`))?.people;
}

const EXPECTED = "(?:(?:est|estimated|avg|average|approx) )?";
const LENGTH = "(?:time|duration|length|effort|how long|dauer|duree)";
const NEEDED = "(?: (?:each|needed|taken|required))?";

function lengthHeading(units: string): RegExp {
  return new RegExp(`^${EXPECTED}(?:${LENGTH} (?:in )?)?(?:${units})${NEEDED}$`);
}

const UNITLESS = new RegExp(`^${EXPECTED}(?!effort)${LENGTH}${NEEDED}$`);

/** Where a heading has other uses, most of the cells must fit too. */
const SIGNS: Record<DetailField, (heading: string, values: string[]) => boolean> = {
  minutes: (heading, values) =>
    lengthHeading("minutes?|mins?|minuten|minutos").test(heading) ||
    (UNITLESS.test(heading) &&
      // Under "Time", 18:00 is more likely a time of day.
      mostly(
        values,
        (value) => readMinutes(value, 1) !== undefined && !(heading === "time" && value.includes(":")),
      )),
  hours: (heading, values) =>
    lengthHeading("hours?|hrs?|h|stunden|heures|horas").test(heading) &&
    mostly(values, (value) => readMinutes(value, 60) !== undefined),
  repeat: (heading, values) =>
    /^(when|repeats?|how often|frequency|freq|schedule|recurrence|days?|weekdays?|due)$/.test(heading) &&
    (mostly(values, (value) => readWhen(value) !== undefined) ||
      (!/^(days?|due)$/.test(heading) && values.some((value) => readWhen(value) !== undefined))),
  people: (heading, values) =>
    /^((number of|no of|how many) )?(people|persons|staff)( (needed|required))?$/.test(heading) &&
    mostly(values, (value) => readPeople(value) !== undefined),
  onlyIds: (heading) => /^(who can( do (it|this))?|only( for)?|can be done by)$/.test(heading),
  pinnedToId: (heading) => heading === "pinned to",
};

function filled({ values }: Column): string[] {
  return values.filter((value) => !isNothing(value));
}

/** Small bare numbers under a heading such as "Duration" may be hours. */
function unitInDoubt(column: Column): boolean {
  const numbers = filled(column).flatMap((value) => readNumber(value) ?? []);
  return (
    UNITLESS.test(looseKey(column.heading)) && numbers.length > 0 && numbers.every((number) => number < 10)
  );
}

export function guessChoreDetails(table: Table): Layout<ChoreListField> {
  if (isOwnExport(table))
    return {
      headerRow: 0,
      columns: Object.fromEntries(Object.keys(EXPORTED).map((field, index) => [field, index])),
    };
  const headerRow = findHeaderRow(table);
  const columns = columnsOf(table, headerRow).filter((column) => filled(column).length > 0);
  const name = guessChoreLayout(table, { headerRow }).columns.name;
  const found = new Map<DetailField, Column>();
  let doubt: string | undefined;
  for (const [field, isSign] of Object.entries(SIGNS) as [DetailField, (typeof SIGNS)[DetailField]][]) {
    const fitting = columns.filter(
      (column) => column.index !== name && isSign(looseKey(column.heading), filled(column)),
    );
    if (fitting[0]) found.set(field, fitting[0]);
    if (fitting.length > 1) doubt ??= `Only one of ${describeColumns(fitting)} can be used.`;
  }
  const [minutes, hours] = [found.get("minutes"), found.get("hours")];
  if (minutes && hours)
    doubt ??= `The hours and minutes in ${describeColumns([hours, minutes])} will be added up.`;
  else if (minutes && unitInDoubt(minutes))
    doubt ??= `The numbers in ${describeColumns([minutes])} could be minutes or hours.`;

  const details = Object.fromEntries([...found].map(([field, { index }]) => [field, index]));
  const layout = guessChoreLayout(table, { headerRow, taken: Object.values(details) });
  const ambiguity = layout.ambiguity ?? doubt;
  return { headerRow, columns: { ...layout.columns, ...details }, ...(ambiguity && { ambiguity }) };
}

/** Finds a member by her name, or by the same without its accents if that fits nobody else. */
function memberFinder(members: readonly NamedMember[]): (name: string) => string | undefined {
  const exact = new Map(members.map(({ id, name }) => [nameKey(name), id]));
  const loose = new Map<string, string | undefined>();
  for (const { id, name } of members) loose.set(fold(name), loose.has(fold(name)) ? undefined : id);
  return (name) => exact.get(nameKey(name)) ?? loose.get(fold(name));
}

const BETWEEN_NAMES = /( ?[;,/&+|] ?(?:and |or )?| and | or )/;
/** A name may hold separators itself, as "Okafor, Amara" does. */
const MOST_PIECES = 8;

/** The ids, or else the first name that is nobody's. */
function readNames(cell: string, find: (name: string) => string | undefined): string[] | { unknown: string } {
  const pieces = cell.split(BETWEEN_NAMES);
  const ids: string[] = [];
  for (let start = 0; start < pieces.length; start += 2) {
    let end = Math.min(pieces.length - 1, start + 2 * MOST_PIECES);
    const idUpTo = (last: number): string | undefined =>
      find(
        pieces
          .slice(start, last + 1)
          .join("")
          .trim(),
      );
    while (end >= start && !idUpTo(end)) end -= 2;
    if (end >= start) {
      ids.push(idUpTo(end)!);
      start = end;
    } else if (pieces[start] !== "") return { unknown: pieces[start]! };
  }
  return ids;
}

function notInGroup(name: string): string {
  return `Nobody in the group is called ${describeValue(name)}. Add them under Members first, or mend the name.`;
}

/** A count of 7 beside "daily" sums up the week, and does not mean seven times a day. */
function timesEach(repeat: Repeat | null, count: number): number {
  const aWeek = repeat?.every === "day" ? 7 : repeat?.every === "week" ? repeat.weekdays?.length : undefined;
  return count === aWeek ? 1 : count;
}

/** What a row's filled cells say, or what is wrong with them. */
function detailsOf(
  row: Row,
  columns: Layout<ChoreListField>["columns"],
  count: number,
  find: (name: string) => string | undefined,
): Partial<ChoreDetails> | string {
  const cell = (field: ChoreListField): string | undefined => {
    const text = cellOf(row, columns[field]);
    const isName = (field === "onlyIds" || field === "pinnedToId") && find(text);
    return isNothing(text) && !isName ? undefined : text;
  };
  const details: Partial<ChoreDetails> = cell("count") ? { count } : {};

  for (const [field, unit] of [
    ["hours", 60],
    ["minutes", 1],
  ] as const) {
    const text = cell(field);
    if (text === undefined) continue;
    const minutes = readMinutes(text, unit);
    if (minutes === undefined)
      return `How long it takes should look like 20, 1.5 h or 1h30, not ${describeValue(text)}.`;
    details.minutes = (details.minutes ?? 0) + minutes;
  }

  const [when, people, only, pin] = [cell("repeat"), cell("people"), cell("onlyIds"), cell("pinnedToId")];
  if (when) {
    const read = readWhen(when);
    if (!read)
      return `When it is due should look like "daily", "Mon and Thu" or "every other week", not ${describeValue(when)}.`;
    details.repeat = read.repeat;
    details.count = read.count ?? timesEach(read.repeat, count);
    if (read.count && cell("count") && read.count !== count)
      return `A count of ${count} does not agree with ${describeValue(when)}. Empty one of the two.`;
  }
  if (people) {
    details.people = readPeople(people);
    if (details.people === undefined)
      return `How many people should be a number or "everyone", not ${describeValue(people)}.`;
  }
  if (only) {
    const ids = readNames(only, find);
    if (Array.isArray(ids)) details.onlyIds = ids;
    else if (/^((any|every)(one|body)|any|all)$/i.test(only)) details.onlyIds = null;
    else if (/^(nobody|no one)$/i.test(only)) details.onlyIds = [];
    else return notInGroup(ids.unknown);
  }
  if (pin) {
    details.pinnedToId = find(pin) ?? null;
    if (!details.pinnedToId && !/^(nobody|no one)$/i.test(pin)) return notInGroup(pin);
  }
  return details;
}

/** An item holds only what its row gives, so that an empty cell overwrites nothing. */
export function readChoreDetails(
  table: Table,
  layout: Layout<ChoreListField>,
  members: readonly NamedMember[],
): Reading<ChoreInput & { line: number }> {
  const { items: plain, problems: misread, notices } = readChores(table, layout, isOwnExport(table));
  const rows = new Map(table.rows.map((row) => [row.line, row]));
  const find = memberFinder(members);
  const problems: Problem[] = [...misread];
  // An exported chore may have been left short of people, which is no fault while it stays as it is.
  const contradiction = isOwnExport(table) ? (): undefined => undefined : contradictionIn;
  const items = plain.flatMap(({ line, name, count, note }) => {
    const read = detailsOf(rows.get(line)!, layout.columns, count, find);
    const parsed = typeof read === "string" ? undefined : choreDetailsSchema.safeParse(read);
    const message =
      typeof read === "string" ? read : (parsed?.error?.issues[0] ?? contradiction(read))?.message;
    if (message === undefined) return [{ line, name, ...parsed?.data, ...(note && { note }) }];
    problems.push({ line, message });
    return [];
  });
  return { items, problems: problems.sort((one, other) => one.line - other.line), notices };
}
