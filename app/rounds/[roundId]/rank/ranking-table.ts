import { tiersOf } from "@/lib/allocation/ranking";
import type { Terms } from "@/lib/audit/terms";
import { readOwnRanking } from "@/lib/files/rankings/own-ranking";
import { tidyCell } from "@/lib/files/tables/cells";
import { readTable } from "@/lib/files/tables/read-table";
import type { Problem } from "@/lib/files/tables/table";
import { defuseFormulas, writeCsv } from "@/lib/files/write-csv";
import { PILES, type Sorting, sortingOf } from "@/lib/rounds/ballots/sorting";
import { itemsOf } from "./items";

export interface UploadedRanking {
  sorting: Sorting;
  problems: Problem[];
  notices: string[];
}

/** A row for each chore, however many copies it has. Equal numbers tie. */
export function writeRankingTable(sorting: Sorting, chores: Terms["chores"]): string {
  const places = new Map(
    PILES.flatMap((pile) => sorting[pile]).flatMap((tie, index) => tie.map((id) => [id, index + 1] as const)),
  );
  const rows = itemsOf(chores, []).map(({ id, name }): [string, number] => [name, places.get(id)!]);
  return writeCsv([["Chore", "Rank"], ...rows.sort(([, one], [, other]) => one - other)]);
}

export async function readRankingTable(
  file: { name: string; bytes: Uint8Array },
  chores: Terms["chores"],
): Promise<UploadedRanking> {
  const items = itemsOf(chores, []);
  const names = items.map(({ name }) => name);
  const asWritten = new Map(names.map((name) => [tidyCell(defuseFormulas(name)), tidyCell(name)]));
  const table = await readTable(file);
  const rows = table.rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => asWritten.get(cell) ?? cell),
  }));
  const { ranking, problems, notices } = readOwnRanking({ ...table, rows }, names);

  const copies = new Map<string, number[]>(items.map(({ id }) => [id, []]));
  chores.forEach(({ id }, index) => copies.get(id)?.push(index));
  const ofCopies = tiersOf(ranking, items.length).map((tie) =>
    tie.flatMap((item) => copies.get(items[item]!.id)!),
  );
  return {
    sorting: sortingOf({ ranking: ofCopies, piles: null }, chores),
    problems,
    notices: [...table.notices, ...notices],
  };
}
