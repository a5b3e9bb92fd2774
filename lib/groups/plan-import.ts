import { z } from "zod";
import { nameKey, tidyLine } from "../common/input.ts";
import { lookalikesIn, lookKeys } from "../files/lookalikes.ts";
import { tellApart } from "../files/names.ts";

export const onClashSchema = z.enum(["skip", "update", "keep-both"], {
  error: "For names that the group already has, choose skip, update or keep-both.",
});

/** What becomes of a row whose name the group already has. */
export type OnClash = z.infer<typeof onClashSchema>;

export interface ImportPlan<Row, Present> {
  added: Row[];
  /** Each row that is not added, with its namesake in the group. */
  matched: { row: Row; present: Present }[];
  /** The added rows that got a number. */
  renamed: { from: string; to: string }[];
}

export interface ImportSummary {
  added: number;
  updated: number;
  unchanged: number;
}

/** Each name, with a number if it looks like an earlier one or one of `taken`. */
function numbered(names: string[], taken: readonly { name: string }[]): string[] {
  return tellApart([...taken.map(({ name }) => name), ...names], lookKeys).names.slice(taken.length);
}

/**
 * The preview and the server both run this, so what was shown is what happens. No two rows are spelled the
 * same, but they may look alike. A row means the entry that is spelled as it is, which tells stored twins apart,
 * or else one that looks like it.
 */
export function planImport<Row extends { name: string }, Present extends { name: string }>(
  rows: readonly Row[],
  group: readonly Present[],
  onClash: OnClash,
): ImportPlan<Row, Present> {
  const bySpelling = new Map(group.map((entry) => [nameKey(entry.name), entry]));
  const exact = rows.filter(({ name }) => bySpelling.has(nameKey(name)));
  const claimed = new Set(exact.map(({ name }) => bySpelling.get(nameKey(name))));
  const others = rows.filter(({ name }) => !bySpelling.has(nameKey(name)));
  // Numbered before matching, so that a second import of the table finds what the first one added.
  const inTable = numbered(
    others.map(({ name }) => tidyLine(name)),
    exact,
  );
  const nameOf = new Map(others.map((row, place) => [row, inTable[place]!]));
  const lookalikesOf = lookalikesIn(group);

  const matched: ImportPlan<Row, Present>["matched"] = [];
  const fresh: Row[] = [];
  for (const row of rows) {
    const name = nameOf.get(row);
    const present =
      name === undefined
        ? bySpelling.get(nameKey(row.name))
        : lookalikesOf(name).find((entry) => !claimed.has(entry));
    claimed.add(present);
    if (present && onClash !== "keep-both") matched.push({ row, present });
    else fresh.push(row);
  }
  const names = numbered(
    fresh.map((row) => nameOf.get(row) ?? tidyLine(row.name)),
    group,
  );
  return {
    added: fresh.map((row, place) => ({ ...row, name: names[place]! })),
    matched,
    renamed: fresh
      .map((row, place) => ({ from: tidyLine(row.name), to: names[place]! }))
      .filter(({ from, to }) => from !== to),
  };
}
