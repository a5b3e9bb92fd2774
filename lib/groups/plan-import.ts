import { z } from "zod";
import { tellApart } from "../files/names.ts";
import { nameKey } from "../input.ts";

export const onClashSchema = z.enum(["skip", "update", "keep-both"], {
  error: "For names that the group already has, choose skip, update or keep-both.",
});

/** What becomes of a row whose name the group already has. */
export type OnClash = z.infer<typeof onClashSchema>;

export interface ImportPlan<Row, Present> {
  added: Row[];
  /** Each row that is not added, with its namesake in the group. */
  matched: { row: Row; present: Present }[];
  renamed: { from: string; to: string }[];
}

export interface ImportSummary {
  added: number;
  updated: number;
  unchanged: number;
}

/** The preview and the server both run this, so what was shown is what happens. No two rows share a name. */
export function planImport<Row extends { name: string }, Present extends { name: string }>(
  rows: readonly Row[],
  group: readonly Present[],
  onClash: OnClash,
): ImportPlan<Row, Present> {
  const byKey = new Map(group.map((entry) => [nameKey(entry.name), entry]));
  const distinct = tellApart([...group, ...rows].map(({ name }) => name)).names.slice(group.length);
  const plan: ImportPlan<Row, Present> = { added: [], matched: [], renamed: [] };
  for (const [place, row] of rows.entries()) {
    const present = byKey.get(nameKey(row.name));
    if (!present) plan.added.push(row);
    else if (onClash !== "keep-both") plan.matched.push({ row, present });
    else {
      const name = distinct[place]!;
      plan.added.push({ ...row, name });
      plan.renamed.push({ from: row.name, to: name });
    }
  }
  return plan;
}
