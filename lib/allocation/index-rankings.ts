import { EvenhandError } from "../error.ts";
import { nameKey } from "../input.ts";
import type { Member } from "./allocate-input.ts";
import { describeValue } from "./describe.ts";
import type { Ranking } from "./types.ts";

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

  const key = nameKey(entry.trim());
  const lookalike = chores.find((chore) => nameKey(chore.trim()) === key);
  const hint = lookalike === undefined ? "" : ` Did you mean ${describeValue(lookalike)}?`;
  return new EvenhandError("unknown-chore", `${opening}, which is not one of the chores.${hint}`, field);
}

/** Turns names into indexes, checking each entry on the way. Most of `allocate`'s time is spent here. */
export function indexRankings(chores: readonly string[], members: readonly Member[]): Ranking[] {
  const indexes = new Map(chores.map((name, chore) => [name, chore]));
  const lastListedBy = new Int32Array(chores.length).fill(-1);

  function indexOf(name: string, member: number): number {
    const chore = indexes.get(name);
    if (chore === undefined || lastListedBy[chore] === member) throw refusal(chores, members, member, name);
    lastListedBy[chore] = member;
    return chore;
  }

  return members.map(({ ranking }, member) => {
    const entries = ranking ?? [];
    const indexed = new Array<number | number[]>(entries.length);
    for (let place = 0; place < entries.length; place++) {
      const entry = entries[place]!;
      indexed[place] = Array.isArray(entry)
        ? Array.from(entry, (name: string) => indexOf(name, member))
        : indexOf(entry as string, member);
    }
    return indexed;
  });
}
