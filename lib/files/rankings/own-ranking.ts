import { describeValue } from "../../common/describe.ts";
import { nameKey } from "../../common/input.ts";
import { lookalikesIn } from "../lookalikes.ts";
import { looseKey, tidyCell, withoutBullet } from "../tables/cells.ts";
import { bracketedChore, meaningOf } from "../tables/headings.ts";
import {
  bodyOf,
  cellOf,
  columnsMeaning,
  columnsOf,
  describeColumns,
  filledCount,
  findHeaderRow,
  mostly,
} from "../tables/layout.ts";
import type { Problem, Row, Table } from "../tables/table.ts";
import { isRank, notARank, rankingOf, readRank } from "./ranks.ts";

export interface OwnRanking {
  /** Places in `choreNames`, most willing first. An inner list is a tie, and chores left out are last. */
  ranking: (number | number[])[];
  problems: Problem[];
  notices: string[];
}

interface Entries {
  entries: { line: number; name: string; rank: string }[];
  problems: Problem[];
  notices: string[];
}

/** The chores that a cell could mean. */
type Finder = (cell: string) => number[];

/** Tries the exact name first, so that forgiveness never confuses two chores that differ. */
function choreFinder(choreNames: string[]): Finder {
  const keys = [
    (name: string): string => name,
    nameKey,
    (name: string): string => looseKey(name.replaceAll("&", "and")).replaceAll(" ", ""),
  ];
  const indexes = keys.map((keyOf) => {
    const index = new Map<string, number[]>();
    for (const [chore, name] of choreNames.entries()) {
      const key = keyOf(tidyCell(name));
      if (key !== "" && !index.get(key)?.push(chore)) index.set(key, [chore]);
    }
    return index;
  });
  // A name that many copies share, "Dishes" for "Dishes (1 of 7)", means them all.
  const copies = new Map<string, number[]>();
  for (const [chore, name] of choreNames.entries()) {
    const key = nameKey(name.replace(/ \(\d+ of \d+\)$/, ""));
    if (!copies.get(key)?.push(chore)) copies.set(key, [chore]);
  }
  const lookalikesOf = lookalikesIn(choreNames.map((name, chore) => ({ name, chore })));
  return (cell) => {
    for (const name of cell === ""
      ? []
      : new Set([cell, withoutBullet(cell), bracketedChore(cell) ?? cell])) {
      const [exact, anyCase, loose] = indexes.map((index, level) => index.get(keys[level]!(name)));
      const found =
        exact ?? anyCase ?? copies.get(nameKey(name)) ?? (loose?.length === 1 ? loose : undefined);
      if (found) return found;
    }
    const [alike, another] = cell === "" ? [] : lookalikesOf(cell);
    return alike && !another ? [alike.chore] : [];
  };
}

function refusal(line: number, message: string): Entries {
  return { entries: [], problems: [{ line, message }], notices: [] };
}

/** Chores across one row, with their ranks in the next or else in order. */
function acrossEntries(table: Table, headerRow: number, find: Finder): Entries {
  const header = table.rows[headerRow]!;
  const [answer, another] = bodyOf(table, headerRow).body;
  if (another)
    return refusal(another.line, "This sheet holds more than one row of ranks. Keep only your own.");
  const entries = header.cells.flatMap((name, column) => {
    if (answer === undefined)
      return name === "" ? [] : [{ line: header.line, name, rank: String(column + 1) }];
    const rank = cellOf(answer, column);
    const isOther =
      find(name).length === 0 && !(isRank(rank) && name !== "" && meaningOf(name) === undefined);
    return isOther ? [] : [{ line: answer.line, name, rank }];
  });
  return { entries, problems: [], notices: [] };
}

/** A row a chore, with a column of ranks or else in order. */
function downEntries(table: Table, nameColumn: number, find: Finder): Entries {
  function isChore(row: Row): boolean {
    return find(cellOf(row, nameColumn)).length > 0;
  }

  // A chore may be called "Chore", but the row that also says "Rank" is still the headings.
  const firstChore = table.rows.findIndex(
    (row) => isChore(row) && !row.cells.some((cell) => /^rank$/i.test(cell) && find(cell).length === 0),
  );
  const above = table.rows[firstChore - 1];
  const guess = findHeaderRow(table);
  const isHeader = above !== undefined && filledCount(above) > 1 && !above.cells.some(isRank);
  const headerRow = guess !== null && guess < firstChore ? guess : isHeader ? firstChore - 1 : null;
  const { body, notices } = bodyOf(table, headerRow, isChore);
  const others = columnsOf(table, headerRow).filter(({ index }) => index !== nameColumn);
  const headed = others.filter(({ meaning, heading }) => meaning === "rank" || /^priority$/i.test(heading));
  const numeric = others.filter(
    ({ meaning, values }) => (meaning === undefined || meaning === "maybeCount") && mostly(values, isRank),
  );
  const [ranks, rival] =
    headed.length > 0
      ? headed
      : numeric.length > 0
        ? numeric
        : columnsMeaning(others, "id")
            .filter(({ values }) => mostly(values, isRank))
            .slice(0, 1);
  if (rival)
    return refusal(
      table.rows[headerRow ?? 0]!.line,
      `The ranks could be in any of ${describeColumns([ranks!, rival])}. Put the heading "Rank" above the right one only.`,
    );
  const isOrdered = ranks === undefined || ranks.values.length === 0;
  if (isOrdered)
    notices.push("There are no ranks in this sheet, so the order of its rows was used, most willing first.");
  const entries = body.map((row, place) => {
    const name = cellOf(row, nameColumn);
    const typed =
      find(name).length > 0 && find(withoutBullet(name)).length > 0
        ? /^(\d+)[.)] /.exec(name)?.[1]
        : undefined;
    return {
      line: row.line,
      name,
      rank: isOrdered ? (typed ?? String(place + 1)) : cellOf(row, ranks.index),
    };
  });
  return { entries, problems: [], notices };
}

function entriesOf(table: Table, find: Finder): Entries {
  const rows = table.rows.slice(0, 50);
  const hits = rows.map(({ cells }) => cells.map((cell): number => (find(cell).length > 0 ? 1 : 0)));
  const across = hits.map((row) => row.reduce((a, b) => a + b, 0));
  const down = (hits[0] ?? []).map((_, column) => hits.reduce((sum, row) => sum + row[column]!, 0));
  const [mostAcross, mostDown] = [across, down].map((counts) =>
    counts.reduce((a, b) => Math.max(a, b), 0),
  ) as [number, number];
  if (mostDown === 0)
    return refusal(
      rows[0]?.line ?? 1,
      "None of this round's chores is named here. Download your ranking to get a sheet to fill in.",
    );
  return mostAcross > mostDown
    ? acrossEntries(table, across.indexOf(mostAcross), find)
    : downEntries(table, down.indexOf(mostDown), find);
}

/** One person's ranking of the given chores. */
export function readOwnRanking(table: Table, choreNames: string[]): OwnRanking {
  const find = choreFinder(choreNames);
  const { entries, problems, notices } = entriesOf(table, find);
  const ranks = new Map<number, number>();
  for (const { line, name, rank: cell } of entries) {
    const matches = find(name);
    const free = matches.filter((chore) => !ranks.has(chore));
    const rank = readRank(cell);
    if (name === "") problems.push({ line, message: "The chore's name is missing." });
    else if (matches.length === 0)
      problems.push({ line, message: `${describeValue(name)} is not a chore in this round.` });
    else if (free.length === 0) problems.push({ line, message: `${describeValue(name)} is listed twice.` });
    else if (rank === null) problems.push({ line, message: notARank(cell, name) });
    else for (const chore of free) ranks.set(chore, rank);
  }
  const unranked = choreNames.filter((_, chore) => (ranks.get(chore) ?? Infinity) === Infinity);
  if (unranked.length > 0 && problems.length === 0) {
    notices.push(
      unranked.length === 1
        ? `${describeValue(unranked[0])} has no rank, so it comes last.`
        : `${unranked.length} chores have no rank, so they tie for last.`,
    );
  }
  return { ranking: rankingOf([...ranks].sort(([a], [b]) => a - b)), problems, notices };
}
