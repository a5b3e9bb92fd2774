// The sentences in which a check says how a published draw differs from the right one.

import { countOf, quote } from "../common/describe.ts";
import type { Draw, Size } from "./types.ts";

/** The members and chores of a round's terms. */
export interface Names {
  members: readonly { name: string }[];
  chores: readonly { name: string; day?: string }[];
}

/** What a record makes public of a draw. */
export interface Published extends Omit<Draw, "bundles"> {
  terms: Names;
  seed: string;
  assignments: Split;
}

/** What differs, as a sentence. Undefined when nothing does. */
export type Fault = string | undefined;

export function firstFault<Item>(items: Iterable<Item>, faultOf: (item: Item) => Fault): Fault {
  for (const item of items) {
    const fault = faultOf(item);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

export function sameList(left: ArrayLike<number>, right: readonly number[]): boolean {
  return left.length === right.length && right.every((item, place) => item === left[place]);
}

export type Split = number[][];

/** The splits that a round hands out: those of its rota, or the one. */
export function splitsOf(record: Pick<Published, "assignments" | "rota">): Split[] {
  return record.rota ?? [record.assignments];
}

export function lengthFault(
  what: string,
  { length }: readonly unknown[],
  expected: number,
  noun: string,
): Fault {
  if (length === expected) return undefined;
  return `The round has ${countOf(expected, noun)}, but the list of ${what} has a length of ${length}.`;
}

export function choreListFault(what: string, chores: readonly number[], terms: Names): Fault {
  if (chores.some((chore) => chore >= terms.chores.length))
    return `${what} include one that is not in the terms.`;
  const isAscending = chores.every((chore, place) => place === 0 || chore > chores[place - 1]!);
  return isAscending ? undefined : `${what} are not listed once each in ascending order.`;
}

const MOST_LISTED = 5;

export function memberName(terms: Names, member: number): string {
  return quote(terms.members[member]!.name);
}

/** The occurrences of a chore on different days have one name, so the day goes with it. */
export function choreNames(terms: Names, chores: readonly number[]): string {
  const names = chores.slice(0, MOST_LISTED).map((chore) => {
    const { name, day } = terms.chores[chore]!;
    return day === undefined ? quote(name) : `${quote(name)} on ${day}`;
  });
  return names.join(", ") + (chores.length > MOST_LISTED ? ` and ${chores.length - MOST_LISTED} more` : "");
}

/** How a list of chores differs from the right one: `wrongly include “Bins” and lack “Dishes”`. */
export function choreDifference(
  terms: Names,
  actual: readonly number[],
  expected: readonly number[],
): string {
  const extra = actual.filter((chore) => !expected.includes(chore));
  const missing = expected.filter((chore) => !actual.includes(chore));
  return [
    ...(extra.length > 0 ? [`wrongly include ${choreNames(terms, extra)}`] : []),
    ...(missing.length > 0 ? [`lack ${choreNames(terms, missing)}`] : []),
  ].join(" and ");
}

/** Opens a sentence about one split, where there are several. */
export function inSplit(splits: readonly unknown[], index: number): string {
  return splits.length > 1 ? `Split ${index + 1} of the rota: ` : "";
}

export function faultInSplits(record: Published, faultOf: (split: Split, index: number) => Fault): Fault {
  const splits = splitsOf(record);
  return firstFault(splits.entries(), ([index, split]) => {
    const fault = faultOf(split, index);
    return fault && inSplit(splits, index) + fault;
  });
}

export function bundleDifference(terms: Names, member: number, actual: number[], expected: number[]): Fault {
  if (sameList(actual, expected)) return undefined;
  return `The chores of ${memberName(terms, member)} ${choreDifference(terms, actual, expected)}.`;
}

export function splitsDifference(record: Published, expected: readonly Split[]): Fault {
  return faultInSplits(record, (split, index) =>
    firstFault(split.entries(), ([member, bundle]) =>
      bundleDifference(record.terms, member, bundle, expected[index]![member]!),
    ),
  );
}

export function minutesOf(bundle: readonly number[], chores: readonly { minutes: number }[]): number {
  return bundle.reduce((sum, chore) => sum + chores[chore]!.minutes, 0);
}

export function sizeOf({ members, chores }: Names): Size {
  return { memberCount: members.length, choreCount: chores.length };
}
