import { tiersOf } from "../../ranking.ts";
import type { Ranking, Size } from "../../types.ts";
import { areUnequal } from "../parts/share-quotas.ts";
import { hasBit, setBit, wordsFor } from "./bits.ts";
import { type FittedPickRule, membersIn } from "./fitted-rule.ts";

/** Up to this many members, every seat starts equally many runs. */
export const SMALL_GROUP = 24;

/** A rule in the form that the draw works on. */
export interface Work extends Size {
  /** How many of the rule's minutes count as one here: a whole chore if all take the same time. */
  unit: number;
  minutes: Int32Array;
  /** A chore has one place for each of its people. Chore j's run from entry j up to entry j + 1. */
  firstPlace: Int32Array;
  /** For each member, a row of bits: the chores that she can do. */
  able: Int32Array;
  days: readonly (number | null)[];
  shares: readonly number[];
  /** Longest first, and in ascending order among equals. */
  longestFirst: readonly number[];
  isPlain: boolean;
}

/** The member in each place. A chore's holders are ascending. */
export type Holders = Uint16Array;

/** The chores that a member can do, most willing first and ascending within a tie, and where each tie ends. */
export interface Ties {
  chores: Uint16Array;
  ends: Uint16Array;
}

function takeEqualTime({ minutes }: FittedPickRule): boolean {
  return minutes.every((length) => length === minutes[0]);
}

/** A small group in which nothing but the rankings tells chores or members apart. */
export function isPlain(rule: FittedPickRule, memberCount: number): boolean {
  const { people = [], only = [], shares = [] } = rule;
  return (
    memberCount <= SMALL_GROUP &&
    takeEqualTime(rule) &&
    !areUnequal(shares) &&
    people.every((count) => count === 1) &&
    only.every((mask) => mask === null || membersIn(mask).length === memberCount)
  );
}

export function workOf(rule: FittedPickRule, memberCount: number): Work {
  const choreCount = rule.minutes.length;
  const unit = takeEqualTime(rule) ? (rule.minutes[0] ?? 1) : 1;
  const minutes = Int32Array.from(rule.minutes, (length) => length / unit);
  const everybody = Array.from({ length: memberCount }, (_, member) => member);
  const choreWords = wordsFor(choreCount);
  const able = new Int32Array(memberCount * choreWords);
  const firstPlace = new Int32Array(choreCount + 1);
  for (let chore = 0; chore < choreCount; chore++) {
    const mask = rule.only?.[chore];
    for (const member of mask ? membersIn(mask) : everybody) setBit(able, member * choreWords, chore, true);
    firstPlace[chore + 1] = firstPlace[chore]! + (rule.people?.[chore] ?? 1);
  }
  return {
    memberCount,
    choreCount,
    unit,
    minutes,
    firstPlace,
    able,
    days: rule.days ?? rule.minutes.map(() => null),
    shares: rule.shares ?? everybody.map(() => 1),
    longestFirst: [...minutes.keys()].sort((left, right) => minutes[right]! - minutes[left]!),
    isPlain: isPlain(rule, memberCount),
  };
}

export function canDo({ able, choreCount }: Work, member: number, chore: number): boolean {
  return hasBit(able, member * wordsFor(choreCount), chore);
}

export function sortHolders({ choreCount, firstPlace }: Work, holders: Holders): void {
  for (let chore = 0; chore < choreCount; chore++) {
    const start = firstPlace[chore]!;
    const end = firstPlace[chore + 1]!;
    if (end - start > 1) holders.subarray(start, end).sort();
  }
}

export function tiesOf(work: Work, member: number, ranking: Ranking): Ties {
  const chores: number[] = [];
  const ends: number[] = [];
  for (const tier of tiersOf(ranking, work.choreCount)) {
    const start = chores.length;
    for (const chore of tier) if (canDo(work, member, chore)) chores.push(chore);
    if (chores.length > start) ends.push(chores.length);
  }
  return { chores: new Uint16Array(chores), ends: new Uint16Array(ends) };
}
