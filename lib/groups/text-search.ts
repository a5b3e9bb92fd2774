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
