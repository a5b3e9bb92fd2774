import { z } from "zod";
import { describeValue } from "../../../common/describe.ts";
import { EvenhandError } from "../../../common/error.ts";
import { LIMITS } from "../../../common/limits.ts";
import type { Size } from "../../types.ts";
import { type ChoreFacts, type Facts, isCount, type SettledChore } from "../mechanism.ts";
import { areUnequal, SHARE_RANGE } from "../parts/share-quotas.ts";

/** Each list has an entry for every chore, or every member. A plan leaves out a list that would say nothing. */
export interface FittedPickRule {
  name: "fitted-pick";
  version: 1;
  minutes: number[];
  people?: number[];
  /** Who can do each chore: a bit a member, in hex, from the highest bit of the first digit. Null for anybody. */
  only?: (string | null)[];
  days?: (number | null)[];
  shares?: number[];
}

export const NAME = { name: "fitted-pick", version: 1 } as const;

// These belong to version 1, whose arithmetic is exact within them, so they do not follow the app's limits.
const MOST_MINUTES = 6_000;
const LAST_DAY = 1_000_000;
const LARGEST_SHARE = 1_000_000_000;
/** The people of all chores, added up. A record lists each, and must stay small enough to verify. */
const MOST_PLACES = 100_000;
const DIGIT_BITS = 4;
const HEX_DIGITS = "0123456789abcdef";
const HEX = /^[0-9a-f]+$/;

function perChore<Entry extends z.ZodType>(entry: Entry): z.ZodArray<Entry> {
  return z.array(entry).max(LIMITS.choresPerRound);
}

export const fittedRuleSchema: z.ZodType<FittedPickRule> & z.core.$ZodTypeDiscriminable = z.strictObject({
  name: z.literal(NAME.name),
  version: z.literal(1),
  minutes: perChore(z.int().min(1).max(MOST_MINUTES)),
  people: perChore(z.int().min(1).max(LIMITS.membersPerRound)).optional(),
  only: perChore(z.string().max(digitsFor(LIMITS.membersPerRound)).regex(HEX).nullable()).optional(),
  days: perChore(z.int().min(0).max(LAST_DAY).nullable()).optional(),
  shares: z.array(z.int().min(1).max(LARGEST_SHARE)).max(LIMITS.membersPerRound).optional(),
});

/** A chore without minutes gets the lower median of those given. Null if none is given. */
export function fillMinutes(given: readonly (number | null | undefined)[]): number[] | null {
  const known = given.filter((minutes) => minutes !== null && minutes !== undefined).sort((a, b) => a - b);
  const median = known[(known.length - 1) >> 1];
  return median === undefined ? null : given.map((minutes) => minutes ?? median);
}

function badChore(chore: number, complaint: string): EvenhandError {
  return new EvenhandError("invalid-input", `Chore ${chore + 1} ${complaint}.`, `chores.${chore}`);
}

function digitsFor(memberCount: number): number {
  return Math.ceil(memberCount / DIGIT_BITS);
}

function maskOf(only: ChoreFacts["only"], chore: number, memberCount: number): string | null {
  if (!only) return null;
  const digits = new Array<number>(digitsFor(memberCount)).fill(0);
  let ableCount = 0;
  for (const member of only) {
    if (!isCount(member) || member >= memberCount) {
      throw badChore(
        chore,
        `is for ${describeValue(member)}, but the ${memberCount} members are numbered from 0`,
      );
    }
    const bit = 8 >> (member & 3);
    if ((digits[member >> 2]! & bit) === 0) ableCount++;
    digits[member >> 2]! |= bit;
  }
  return ableCount === memberCount ? null : digits.map((digit) => HEX_DIGITS[digit]).join("");
}

/** Ascending. */
export function membersIn(mask: string): number[] {
  const members: number[] = [];
  for (let place = 0; place < mask.length; place++) {
    const digit = HEX_DIGITS.indexOf(mask[place]!);
    for (let bit = 0; bit < DIGIT_BITS; bit++) {
      if (digit & (8 >> bit)) members.push(place * DIGIT_BITS + bit);
    }
  }
  return members;
}

function commonDivisor(left: number, right: number): number {
  return right > 0 ? commonDivisor(right, left % right) : left;
}

/** To a thousandth, as for quotas, and in lowest terms. */
function wholeShares(shares: readonly number[]): number[] {
  const weights = shares.map((share) => Math.round(share / SHARE_RANGE.least));
  const divisor = weights.reduce(commonDivisor, 0) || 1;
  return weights.map((weight) => weight / divisor);
}

export function planFitted({ memberCount, choreCount, shares: given, chores: facts }: Facts): FittedPickRule {
  const chores = facts ?? Array.from({ length: choreCount }, (): ChoreFacts => ({}));
  const people = chores.map((chore) => chore.people ?? 1);
  const only = chores.map((chore, index) => maskOf(chore.only, index, memberCount));
  const days = chores.map((chore) => chore.day ?? null);
  const shares = wholeShares(given ?? []);
  return {
    ...NAME,
    minutes: fillMinutes(chores.map((chore) => chore.minutes)) ?? chores.map(() => 1),
    ...(people.some((count) => count !== 1) && { people }),
    ...(only.some((mask) => mask !== null) && { only }),
    ...(days.some((day) => day !== null) && { days }),
    ...(areUnequal(shares) && { shares }),
  };
}

function isWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

function ableCountOf(mask: string | null, chore: number, memberCount: number): number {
  if (mask === null) return memberCount;
  const able = mask.length === digitsFor(memberCount) && HEX.test(mask) ? membersIn(mask) : undefined;
  if (!able || (able.at(-1) ?? 0) >= memberCount) {
    throw badChore(chore, `must say who can do it with one bit for each of the ${memberCount} members`);
  }
  return able.length;
}

function checkChore(rule: FittedPickRule, chore: number, memberCount: number): void {
  const minutes = rule.minutes[chore]!;
  if (!isWithin(minutes, 1, MOST_MINUTES)) {
    throw badChore(
      chore,
      `must take a whole number of minutes from 1 to 6,000, not ${describeValue(minutes)}`,
    );
  }
  const day = rule.days?.[chore] ?? 0;
  if (!isWithin(day, 0, LAST_DAY)) {
    throw badChore(chore, `must fall on a day from 0 to 1,000,000, not ${describeValue(day)}`);
  }
  const people = rule.people?.[chore] ?? 1;
  if (!isWithin(people, 1, Infinity)) {
    throw badChore(chore, `must need a whole number of people from 1 up, not ${describeValue(people)}`);
  }
  const ableCount = ableCountOf(rule.only?.[chore] ?? null, chore, memberCount);
  if (ableCount < people) {
    const able = ableCount === 0 ? "nobody" : `only ${ableCount}`;
    throw badChore(chore, `needs ${people === 1 ? "1 person" : `${people} people`}, but ${able} can do it`);
  }
}

export function placeCountOf({ minutes, people }: FittedPickRule): number {
  return people?.reduce((sum, count) => sum + count, 0) ?? minutes.length;
}

/** A rule that passes can be drawn, since a sharing exists once every chore has enough able members. */
export function checkFitted(rule: FittedPickRule, { memberCount, choreCount }: Size): void {
  for (const key of ["minutes", "people", "only", "days"] as const) {
    const length = rule[key]?.length ?? choreCount;
    if (length !== choreCount) {
      const message = `The list "${key}" must hold one entry a chore: expected ${choreCount}, got ${length}.`;
      throw new EvenhandError("invalid-input", message, "chores");
    }
  }
  const { shares } = rule;
  if (shares && shares.length !== memberCount) {
    const message = `The shares must hold one number a member: expected ${memberCount}, got ${shares.length}.`;
    throw new EvenhandError("invalid-shares", message, "shares");
  }
  if (shares?.some((share) => !isWithin(share, 1, LARGEST_SHARE))) {
    const message = "Every share must be above 0, and at most a billion times the smallest.";
    throw new EvenhandError("invalid-shares", message, "shares");
  }
  for (let chore = 0; chore < choreCount; chore++) checkChore(rule, chore, memberCount);
  if (placeCountOf(rule) > MOST_PLACES) {
    const message = `The chores of a round can need at most 100,000 people in all, not ${placeCountOf(rule).toLocaleString("en")}.`;
    throw new EvenhandError("too-large", message, "chores");
  }
}

export function settledChores({ minutes, people, only, days }: FittedPickRule): SettledChore[] {
  return minutes.map((length, chore) => {
    const mask = only?.[chore];
    return {
      minutes: length,
      people: people?.[chore] ?? 1,
      only: mask ? membersIn(mask) : null,
      day: days?.[chore] ?? null,
    };
  });
}
