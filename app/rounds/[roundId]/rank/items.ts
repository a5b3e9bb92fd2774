import type { Terms } from "@/lib/audit/terms";

/** A row of the ranking screen: a chore with all its copies. */
export interface Item {
  id: string;
  name: string;
  note: string | undefined;
  count: number;
  isNew: boolean;
  searchText: string;
}

/** Letters whose accent Unicode does not split off. */
const PLAIN: Record<string, string> = { ø: "o", ł: "l", đ: "d", æ: "ae", œ: "oe", ς: "σ", "’": "'" };

function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toUpperCase()
    .toLowerCase()
    .replace(/[øłđæœς’]/g, (letter) => PLAIN[letter] ?? letter);
}

export function itemsOf(chores: Terms["chores"], added: readonly string[]): Item[] {
  const fresh = new Set(added);
  const items = new Map<string, Item>();
  for (const { id, note, copyOf, name: ownName } of chores) {
    const name = copyOf ?? ownName;
    const count = (items.get(id)?.count ?? 0) + 1;
    items.set(id, { id, name, note, count, isNew: fresh.has(id), searchText: fold(`${name} ${note ?? ""}`) });
  }
  return [...items.values()];
}

/** Those whose name or note holds every word, whatever the accents and case. */
export function search(items: readonly Item[], query: string): Item[] {
  const words = fold(query).split(/\s+/);
  return items.filter(({ searchText }) => words.every((word) => searchText.includes(word)));
}
