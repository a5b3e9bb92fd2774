import type { Terms } from "../../audit/terms.ts";
import { factsIn } from "../round-facts.ts";

/** The chores of a round by id, as one member's chances of them stand before anybody ranks. */
export interface Chances {
  /** Her ranking can decide whether she gets some occurrence of these. */
  open: string[];
  /** She gets whichever occurrences she can do, since there is nobody to spare. */
  sure: string[];
  barred: string[];
}

export function chancesOf(terms: Terms, member: number): Chances {
  const { chores, members } = terms;
  const facts = factsIn(terms);
  const [open, able] = [new Set<string>(), new Set<string>()];
  for (const [index, { id }] of chores.entries()) {
    const fact = facts?.[index];
    if (fact?.only && !fact.only.includes(member)) continue;
    able.add(id);
    if (!fact || (fact.only ?? members).length > fact.people) open.add(id);
  }
  const ids = [...new Set(chores.map(({ id }) => id))];
  return {
    open: [...open],
    sure: ids.filter((id) => able.has(id) && !open.has(id)),
    barred: ids.filter((id) => !able.has(id)),
  };
}

/** The ids of those that she is asked about. */
export function choresToRank(terms: Terms, member: number): string[] {
  return chancesOf(terms, member).open;
}
