import { describeValue } from "../../common/describe.ts";
import { isNothing, readNumber } from "../tables/cells.ts";

const ORDINALS = [
  "first",
  "second",
  "third",
  "fourth",
  "fifth",
  "sixth",
  "seventh",
  "eighth",
  "ninth",
  "tenth",
];
/** "1st choice", "Choice 2", "#3", "=4", "1 (most willing)", "5 - worst". */
const WORDED_RANK =
  /^(?:(?:choice|rank|preference|option|no\.?) ?|[#=])?(\d+)(?:st|nd|rd|th|er|e|[.ºª°=])?(?: (?:choice|preference|place|pick|wahl|choix))?(?: ?[-–:=(] ?\p{L}.*)?$/iu;

/** Infinity for a blank, which is last, and null for what is no rank. */
export function readRank(cell: string): number | null {
  if (/^\d{1,9}$/.test(cell)) return Number(cell);
  if (isNothing(cell)) return Infinity;
  const number = readNumber(cell) ?? Number(WORDED_RANK.exec(cell)?.[1] ?? NaN);
  if (number >= 0 && number < Infinity) return number;
  const ordinal = ORDINALS.indexOf(cell.toLowerCase().replace(/ (choice|preference|place|pick)$/, ""));
  return ordinal === -1 ? null : ordinal + 1;
}

export function isRank(cell: string): boolean {
  return Number.isFinite(readRank(cell));
}

export function notARank(cell: string, chore: string): string {
  return `The rank of ${describeValue(chore)} must be a number, with 1 for the most willing, or blank, not ${describeValue(cell)}.`;
}

/** Lowest rank first, with equal ranks as an inner list. Blanks are left out, which puts them last. */
export function rankingOf<Chore>(ranks: Iterable<readonly [Chore, number]>): (Chore | Chore[])[] {
  const ties = new Map<number, Chore[]>();
  for (const [chore, rank] of ranks) {
    if (rank !== Infinity && !ties.get(rank)?.push(chore)) ties.set(rank, [chore]);
  }
  return [...ties].sort(([a], [b]) => a - b).map(([, tie]) => (tie.length === 1 ? tie[0]! : tie));
}
