import { z } from "zod";
import { normaliseRanking, tiersOf } from "../../allocation/ranking.ts";
import type { Ranking } from "../../allocation/types.ts";

export const PILES = ["happy", "neutral", "ratherNot"] as const;
export type Pile = (typeof PILES)[number];

const tiesSchema = z.array(z.array(z.string()));
export const sortingSchema = z.object({ happy: tiesSchema, neutral: tiesSchema, ratherNot: tiesSchema });

/**
 * A ranking by chore id, which means the same in any round: three piles, each a list of ties, most willing
 * first. Ids ascend within a tie, so equal sortings have equal JSON.
 */
export type Sorting = z.infer<typeof sortingSchema>;

export interface SortedBallot {
  ranking: Ranking;
  /** How many of the round's chores are in the top and bottom piles, if the ballot says. */
  piles: { happy: number; ratherNot: number } | null;
}

type RoundChores = readonly { id: string }[];

export function mapPiles(ties: (pile: Pile) => string[][]): Sorting {
  return { happy: ties("happy"), neutral: ties("neutral"), ratherNot: ties("ratherNot") };
}

/** Everything ties in the middle pile, so no order is suggested. */
export function blankSorting(chores: RoundChores): Sorting {
  return sortingOf({ ranking: [], piles: null }, chores);
}

/**
 * Without piles, a tie goes by the third of the ranking that its middle lies in.
 * Copies that the ballot did not tie go where the first of them stood.
 */
export function sortingOf({ ranking, piles }: SortedBallot, chores: RoundChores): Sorting {
  const { happy, ratherNot } = piles ?? { happy: chores.length / 3, ratherNot: chores.length / 3 };
  const sorting = mapPiles(() => []);
  let before = 0;
  for (const tier of tiersOf(ranking, chores.length)) {
    const middle = before + tier.length / 2;
    const pile = middle < happy ? "happy" : middle > chores.length - ratherNot ? "ratherNot" : "neutral";
    sorting[pile].push(tier.map((chore) => chores[chore]!.id).sort());
    before += tier.length;
  }
  return restrictTo(sorting, chores).sorting;
}

/** Keeps the first mention of each of these chores, and names those that have none. */
export function restrictTo(sorting: Sorting, chores: RoundChores): { sorting: Sorting; missing: string[] } {
  const unseen = new Set(chores.map(({ id }) => id));
  const restricted = mapPiles((pile) =>
    sorting[pile].map((tie) => tie.filter((id) => unseen.delete(id))).filter((tie) => tie.length > 0),
  );
  return { sorting: restricted, missing: [...unseen] };
}

/** A pile's largest tie is where its owner has no opinion, so chores that she never placed there join it. */
export function addToPile(ties: string[][], ids: string[]): string[][] {
  if (ids.length === 0) return ties;
  const most = Math.max(...ties.map((tie) => tie.length));
  const largest = ties.findLastIndex((tie) => tie.length === most);
  return ties.toSpliced(Math.max(0, largest), 1, [...(ties[largest] ?? []), ...ids].sort());
}

/** Makes a sorting from elsewhere hold exactly these chores. Those it lacks are `added` as "don't mind". */
export function fitTo(earlier: Sorting, chores: RoundChores): { sorting: Sorting; added: string[] } {
  const { sorting, missing } = restrictTo(earlier, chores);
  return { sorting: { ...sorting, neutral: addToPile(sorting.neutral, missing) }, added: missing };
}

/** Answers a function, so that many sortings that fit one round share the index. Copies become a tie. */
export function ballotMaker(
  chores: RoundChores,
): (sorting: Sorting) => { ranking: Ranking; piles: NonNullable<SortedBallot["piles"]> } {
  const copies = new Map<string, number[]>();
  for (const [index, { id }] of chores.entries()) copies.set(id, [...(copies.get(id) ?? []), index]);
  function expanded(ties: string[][]): number[][] {
    return ties.map((tie) => tie.flatMap((id) => copies.get(id) ?? []));
  }
  return (sorting) => {
    const [happy, ratherNot] = [expanded(sorting.happy), expanded(sorting.ratherNot)];
    return {
      ranking: normaliseRanking([...happy, ...expanded(sorting.neutral), ...ratherNot], chores.length),
      piles: { happy: happy.flat().length, ratherNot: ratherNot.flat().length },
    };
  };
}
