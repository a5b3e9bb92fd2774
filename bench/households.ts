// Groups whose chores differ in length, and whose members sort them into three piles.
import type { ChoreFacts } from "../lib/allocation/mechanisms/mechanism.ts";
import { integerBelow, openStream } from "../lib/allocation/stream.ts";
import { seedOf, simulateCosts } from "./tastes.ts";

/** What a minute costs in each pile, most willing first. */
const RATES = [0.5, 1, 2];
/** Of the simulated costs, so that a chore is as likely to land in one pile as in another. */
const TERCILES = [74, 135];

/** Members rank a kind of chore, so its occurrences share a pile. */
export interface Chore extends ChoreFacts {
  kind: number;
  minutes: number;
}

export interface Household {
  shares: number[];
  chores: Chore[];
}

export interface Member {
  piles: number[][];
  /** For each chore. */
  costs: number[];
}

/** From minutes and counts, such as "20x7 10". */
function choresOf(list: string): Chore[] {
  return list.split(" ").flatMap((entry, kind) => {
    const [minutes, count = 1] = entry.split("x").map(Number);
    return Array.from({ length: count }, () => ({ kind, minutes: minutes! }));
  });
}

const FLAT = choresOf("20x7 10x2 5x2 10 30 20 30 30 20 60");
const FAMILY = choresOf("45x7 20x7 5x7 5x2 40x3 30 30 90 60 10x2");

/** The family's week: a chore's occurrences are spread over it, two wash up, and the children cannot drive. */
function familyWeek(): Household {
  const chores = FAMILY.map((chore, index): Chore => {
    const same = FAMILY.filter(({ kind }) => kind === chore.kind).length;
    const nth = index - FAMILY.findIndex(({ kind }) => kind === chore.kind);
    return {
      ...chore,
      ...(same > 1 && { day: Math.floor((7 * nth) / same) }),
      ...(chore.kind === 1 && { people: 2 }),
      ...(chore.kind === 4 && { only: [0, 1] }),
    };
  });
  return { shares: [2, 2, 1, 1], chores };
}

/** Duties of 2 to 60 hours. Six staff are half-time, a fifth of duties are for ten seniors, and a tenth need three people. */
function department(): Household {
  const stream = openStream(seedOf("department"), "deal");
  const hours = [2, 3, 4, 6, 8, 10, 12, 15, 20, 30, 40, 60];
  const seniors = Array.from({ length: 10 }, (_, member) => member);
  const chores = Array.from({ length: 80 }, (_, kind) => ({
    kind,
    minutes: 60 * hours[integerBelow(stream, hours.length)]!,
    ...(kind % 10 === 1 && { people: 3 }),
    ...(kind % 5 === 0 && { only: seniors }),
  }));
  return { shares: Array.from({ length: 30 }, (_, member) => (member < 24 ? 2 : 1)), chores };
}

export const HOUSEHOLDS = {
  "flat of 2": { shares: [1, 1], chores: FLAT },
  "flat of 3": { shares: [1, 1, 1], chores: FLAT },
  "family of 4": { shares: [1, 1, 1, 1], chores: FAMILY },
  "family's week": familyWeek(),
  department: department(),
} satisfies Record<string, Household>;

export function pileOf(dislike: number): number {
  return TERCILES.filter((tercile) => dislike > tercile).length;
}

/** Half of their taste is common to all. */
export function simulateMembers(seed: string, { shares, chores }: Household): Member[] {
  const kindCount = chores.at(-1)!.kind + 1;
  return simulateCosts(seed, shares.length, kindCount, "mixed").map((dislikes) => {
    const piles = dislikes.map(pileOf);
    return {
      piles: RATES.map((_, pile) =>
        [...chores.keys()].filter((chore) => piles[chores[chore]!.kind] === pile),
      ),
      costs: chores.map(({ kind, minutes }) => minutes * RATES[piles[kind]!]!),
    };
  });
}
