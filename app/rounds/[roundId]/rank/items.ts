import type { Terms } from "@/lib/audit/terms";
import { fold, matcherFor } from "@/lib/common/search";

/** A row of the ranking screen: a chore with all its copies. */
export interface Item {
  id: string;
  name: string;
  note: string | undefined;
  count: number;
  isNew: boolean;
  searchText: string;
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
  const isMatch = matcherFor(query);
  return items.filter(({ searchText }) => isMatch(searchText));
}
