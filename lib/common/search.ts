/** Letters whose accent Unicode does not split off. */
const PLAIN: Record<string, string> = { ø: "o", ł: "l", đ: "d", æ: "ae", œ: "oe", ς: "σ", "’": "'" };

/** Text without its accents, invisible characters and letter case. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\p{M}\p{DI}]/gu, "")
    .toUpperCase()
    .toLowerCase()
    .replace(/[øłđæœς’]/g, (letter) => PLAIN[letter] ?? letter);
}

/** Tests folded text for every word of the query. No character is a wildcard. */
export function matcherFor(query: string): (folded: string) => boolean {
  const words = [...new Set(fold(query).split(/\s+/))];
  return (folded) => words.every((word) => folded.includes(word));
}

/** A list that fits on one page has no search either. */
export const LIST_PAGE_SIZE = 50;

export interface ListPage<Item> {
  items: Item[];
  /** Over all pages. */
  matches: number;
  page: number;
  pages: number;
}

/**
 * Works in memory: a group's lists are bounded, and what Postgres takes for the same letter depends on its
 * locale. A page past the end is the last, as when its only row has just been removed.
 */
export function searchList<Item>(
  all: readonly Item[],
  { search = "", page: asked }: { search?: string; page: number },
  textOf: (item: Item) => string,
): ListPage<Item> {
  const isMatch = matcherFor(search);
  const found = search ? all.filter((item) => isMatch(fold(textOf(item)))) : all;
  const pages = Math.max(1, Math.ceil(found.length / LIST_PAGE_SIZE));
  const page = Math.min(asked, pages);
  const items = found.slice((page - 1) * LIST_PAGE_SIZE, page * LIST_PAGE_SIZE);
  return { items, matches: found.length, page, pages };
}
