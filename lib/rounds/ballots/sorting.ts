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

function largestOf(ties: string[][]): number {
  const most = Math.max(...ties.map((tie) => tie.length));
  return ties.findLastIndex((tie) => tie.length === most);
}

/** A pile's largest tie is where its owner has no opinion, so chores that she never placed there join it. */
function addToPile(ties: string[][], ids: string[]): string[][] {
  if (ids.length === 0) return ties;
  const largest = largestOf(ties);
  return ties.toSpliced(Math.max(0, largest), 1, [...(ties[largest] ?? []), ...ids].sort());
}

/** Each earlier tie joins the largest that has one of its chores, or else stands after the tie that was above it. */
function mergePile(fresh: string[][], earlier: string[][], isRecalled: (id: string) => boolean): string[][] {
  const ties = fresh.map((tie) => [...tie]);
  const tieOf = new Map(ties.flatMap((tie) => tie.map((id) => [id, tie] as const)));
  const homes = earlier.map((tie) => {
    const scattered = [...new Set(tie.map((id) => tieOf.get(id)).filter((home) => home !== undefined))];
    return scattered[largestOf(scattered)];
  });
  // Nothing relates the two orders, so they meet where she has no opinion.
  if (!homes.some(Boolean) && earlier.length > 0) homes[largestOf(earlier)] = ties[largestOf(ties)];
  let next = Math.max(0, ties.indexOf(homes.find(Boolean) ?? []));
  for (const [index, tie] of earlier.entries()) {
    const [home, recalled] = [homes[index], tie.filter(isRecalled)];
    if (home) {
      home.push(...recalled);
      next = ties.indexOf(home) + 1;
    } else if (recalled.length > 0) ties.splice(next++, 0, recalled);
  }
  return ties.map((tie) => tie.sort());
}

/** Adds those of these chores that only an earlier sorting has, each in the pile and the place that it had there. */
export function recallInto(fresh: Sorting, earlier: Sorting, chores: RoundChores): Sorting {
  const missing = new Set(restrictTo(fresh, chores).missing);
  return mapPiles((pile) => mergePile(fresh[pile], earlier[pile], (id) => missing.has(id)));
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
