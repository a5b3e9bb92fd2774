import { describeValue } from "../common/describe.ts";
import { EvenhandError } from "../common/error.ts";
import { nameKey } from "../common/input.ts";
import type { Member } from "./allocate-input.ts";
import { findName, indexNames, type NameIndex } from "./name-index.ts";
import type { Ranking } from "./types.ts";

/** For a name that is in no list: a sentence that offers one which differs in case or spacing alone, if any does. */
export function lookalikeHint(names: readonly string[], unknown: string): string {
  const key = nameKey(unknown.trim());
  const lookalike = names.find((name) => nameKey(name.trim()) === key);
  return lookalike === undefined ? "" : ` Did you mean ${describeValue(lookalike)}?`;
}

function refusal(
  chores: readonly string[],
  members: readonly Member[],
  member: number,
  entry: unknown,
): EvenhandError {
  const field = `members[${member}].ranking`;
  const opening = `The ranking of ${describeValue(members[member]!.name)} lists ${describeValue(entry)}`;
  if (typeof entry !== "string") {
    return new EvenhandError("invalid-input", `${opening} where a chore's name belongs.`, field);
  }
  if (chores.includes(entry)) return new EvenhandError("repeated-chore", `${opening} twice.`, field);

  const hint = lookalikeHint(chores, entry);
  return new EvenhandError("unknown-chore", `${opening}, which is not one of the chores.${hint}`, field);
}

interface Indexing {
  chores: NameIndex;
  members: readonly Member[];
  lastListedBy: Int32Array;
}

function indexChore({ chores, members, lastListedBy }: Indexing, member: number, name: unknown): number {
  const chore = findName(chores, name);
  if (chore === -1 || lastListedBy[chore] === member) throw refusal(chores.names, members, member, name);
  lastListedBy[chore] = member;
  return chore;
}

function indexTie(indexing: Indexing, member: number, tie: readonly unknown[]): number[] {
  return Array.from(tie, (name) => indexChore(indexing, member, name));
}

function indexRanking(indexing: Indexing, member: number): Ranking {
  const entries = indexing.members[member]!.ranking ?? [];
  const indexed = new Array<number | number[]>(entries.length);
  for (let place = 0; place < entries.length; place++) {
    const entry = entries[place];
    indexed[place] = Array.isArray(entry)
      ? indexTie(indexing, member, entry)
      : indexChore(indexing, member, entry);
  }
  return indexed;
}

/**
 * Turns names into indexes, checking each entry on the way. Most of `allocate`'s time is spent here, and V8
 * would drop the compiled code of a closure along with it, so the loops are plain functions.
 */
export function indexRankings(chores: readonly string[], members: readonly Member[]): Ranking[] {
  const indexing = {
    chores: indexNames(chores),
    members,
    lastListedBy: new Int32Array(chores.length).fill(-1),
  };
  return members.map((_, member) => indexRanking(indexing, member));
}
