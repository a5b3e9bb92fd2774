import type { Terms } from "../terms.ts";

const LONGEST_QUOTE = 120;
const MOST_LISTED = 5;

/** Text from a file must not start a line, command a terminal or turn the text after it around. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quote(text: string): string {
  return `“${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}”`;
}

export function memberName(terms: Terms, member: number): string {
  return quote(terms.members[member]!.name);
}

export function choreNames(terms: Terms, chores: readonly number[]): string {
  const names = chores.slice(0, MOST_LISTED).map((chore) => quote(terms.chores[chore]!.name));
  return names.join(", ") + (chores.length > MOST_LISTED ? ` and ${chores.length - MOST_LISTED} more` : "");
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** How a list of chores differs from the right one: `wrongly include “Bins” and lack “Dishes”`. */
export function choreDifference(
  terms: Terms,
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
