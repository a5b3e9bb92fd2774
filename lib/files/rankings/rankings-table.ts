import { describeValue } from "../../common/describe.ts";
import { EvenhandError } from "../../common/error.ts";
import { nameKey } from "../../common/input.ts";
import { personColumns, readShare, shareFault, surnamesFor } from "../lists/member-table.ts";
import { tellApart, withDistinctNames } from "../names.ts";
import { holdsEmail, isNothing } from "../tables/cells.ts";
import {
  bodyOf,
  cellOf,
  type Column,
  columnsMeaning,
  columnsOf,
  describeColumns,
  likeliestNames,
  mostly,
  unusedNotices,
} from "../tables/layout.ts";
import type { Problem, Row, Table } from "../tables/table.ts";
import { choiceColumns, choreColumns } from "./rank-columns.ts";
import { isRank, notARank, rankingOf, readRank } from "./ranks.ts";
import { checkRoundSize, type RankedMember, refuseProblems, type RoundFile } from "./round-file.ts";

interface Ballots {
  chores: string[];
  columns: number[];
  notices: string[];
  /** A member's ranks, with what is wrong added to `problems`. */
  ranksIn: (row: Row, problems: Problem[]) => Iterable<[string, number]>;
}

function ballotsByChore(columns: Column[]): Ballots {
  const ranked = choreColumns(columns);
  const { names: chores, notices } = tellApart(ranked.map(({ chore }) => chore));
  return {
    chores,
    columns: ranked.map(({ index }) => index),
    notices,
    ranksIn: (row, problems) =>
      ranked.map(({ index }, place) => {
        const rank = readRank(cellOf(row, index));
        if (rank === null)
          problems.push({ line: row.line, message: notARank(cellOf(row, index), chores[place]!) });
        return [chores[place]!, rank ?? Infinity];
      }),
  };
}

function ballotsByChoice(columns: Column[]): Ballots | undefined {
  const choices = choiceColumns(columns);
  if (choices.length === 0) return undefined;
  const spellings = new Map<string, string>();
  for (const name of choices.flatMap(({ values }) => values)) {
    if (!isNothing(name) && !spellings.has(nameKey(name))) spellings.set(nameKey(name), name);
  }
  return {
    chores: [...spellings.values()],
    columns: choices.map(({ index }) => index),
    notices: ["The chores are those that somebody chose. One that nobody named is not in the file."],
    ranksIn: (row, problems): Map<string, number> => {
      const ranks = new Map<string, number>();
      for (const { index, rank } of choices) {
        const chore = spellings.get(nameKey(cellOf(row, index)));
        if (chore === undefined) continue;
        if (ranks.has(chore))
          problems.push({ line: row.line, message: `${describeValue(chore)} is chosen twice.` });
        ranks.set(chore, rank);
      }
      return ranks;
    },
  };
}

function nameColumnAmong(others: Column[], source: string): Column | undefined {
  const headed = personColumns(others);
  const asked = others.filter(
    ({ heading, values }) => /\bname\b/i.test(heading) && values.length > 0 && !mostly(values, holdsEmail),
  );
  const [name, rival] = headed.length > 0 ? headed : asked;
  if (rival) {
    const message = `${source}: the members' names could be in any of ${describeColumns([name!, rival])}. Say which with --name-column.`;
    throw new EvenhandError("invalid-input", message);
  }
  return name;
}

/** A form keeps every answer, so someone who changed her mind is there twice. */
function latestAnswers(body: Row[], who: (row: Row) => string, time: number, notices: string[]): Row[] {
  const latest = new Map<string | Row, Row>();
  for (const row of body) {
    const key = nameKey(who(row)) || row;
    const other = latest.get(key);
    // Only a date that opens with its year is beyond doubt. Otherwise the lower row is the later, as forms write them.
    const isOlder =
      other !== undefined &&
      /^\d{4}/.test(cellOf(row, time)) &&
      Date.parse(cellOf(row, time)) < Date.parse(cellOf(other, time));
    if (!isOlder) latest.set(key, row);
    if (other === undefined) continue;
    const [kept, dropped] = isOlder ? [other, row] : [row, other];
    notices.push(
      `${describeValue(who(row))} answered more than once: line ${kept.line} replaces line ${dropped.line}.`,
    );
  }
  return [...latest.values()];
}

/** A row a member and a column a chore. The column of names is guessed, unless it is given. */
export function readRankings(
  table: Table,
  headerRow: number | null,
  nameColumn: number | undefined,
  source: string,
): RoundFile {
  const all = columnsOf(table, headerRow);
  const open = all.filter(({ index }) => index !== nameColumn);
  const ballots = ballotsByChoice(open) ?? ballotsByChore(open);
  if (ballots.chores.length === 0) {
    const message = `${source} has no column of ranks. A sheet of rankings needs a row of headings that names the chores, with numbers below them.`;
    throw new EvenhandError("invalid-input", message);
  }
  checkRoundSize("chores", ballots.chores.length, source);
  const taken = new Set(ballots.columns);
  // Microsoft Forms writes "anonymous" for everyone who was not signed in.
  const others = all.filter(
    ({ index, values }) => !taken.has(index) && !mostly(values, (value) => /^anonymous$/i.test(value)),
  );
  const unheaded = others.filter(({ heading, values }) => heading === "" && values.length > 0);
  const stray = unheaded.filter(
    ({ index, values }) => index !== nameColumn && index > ballots.columns[0]! && mostly(values, isRank),
  );
  if (stray.length > 0)
    throw new EvenhandError(
      "invalid-input",
      `${source} has ranks but no chore's name in ${describeColumns(stray)}.`,
    );

  const email = others.find(({ values }) => mostly(values, holdsEmail))?.index;
  const time = others.find(
    ({ meaning, heading, values }) => meaning === "time" && !/^date$/i.test(heading) && values.length > 0,
  )?.index;
  const share = columnsMeaning(others, "share")[0]?.index;
  const leading = others.filter(
    ({ index, meaning }) => index < ballots.columns[0]! && meaning !== "time" && meaning !== "detail",
  );
  const name =
    nameColumn ??
    (nameColumnAmong(others, source) ?? likeliestNames(leading))?.index ??
    email ??
    (columnsMeaning(others, "id")[0] ?? unheaded[0])?.index;
  const surnames = surnamesFor(all, name)?.index;

  function nameIn(row: Row): string {
    return `${cellOf(row, name)} ${cellOf(row, surnames)}`.trim() || cellOf(row, email);
  }

  const { body, notices } = bodyOf(table, headerRow);
  const rows =
    time === undefined
      ? body
      : latestAnswers(body, (row) => cellOf(row, email) || nameIn(row), time, notices);
  checkRoundSize("members", rows.length, source);
  if (name === undefined) notices.push("No column holds names, so the members are numbered.");
  const problems: Problem[] = [];
  const members = rows.map((row, place): RankedMember => {
    const percent = readShare(cellOf(row, share));
    if (percent === undefined) problems.push({ line: row.line, message: shareFault(cellOf(row, share)) });
    if (name !== undefined && nameIn(row) === "")
      problems.push({ line: row.line, message: "The member's name is missing." });
    return {
      name: name === undefined ? `Member ${place + 1}` : nameIn(row),
      ranking: rankingOf(ballots.ranksIn(row, problems)),
      ...(share !== undefined && { share: (percent ?? 100) / 100 }),
    };
  });
  refuseProblems(problems, source);
  const distinct = withDistinctNames(members);
  const unused = unusedNotices(others, [name, surnames, email, time, share]);
  const empty = others.filter(
    ({ heading, values, meaning }) => heading !== "" && values.length === 0 && meaning !== "note",
  );
  if (empty.length > 0) unused.push(`Empty, and not taken for chores: ${describeColumns(empty)}.`);
  return {
    chores: ballots.chores,
    members: distinct.items,
    notices: [...notices, ...unused, ...ballots.notices, ...distinct.notices],
  };
}
