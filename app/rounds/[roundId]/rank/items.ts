import type { Terms, TermsChore } from "@/lib/audit/terms";
import { daysIn, durationText, type Period } from "@/lib/common/days";
import { fold, matcherFor } from "@/lib/common/search";
import { dayText } from "@/lib/duties/duty-text";

/** A row of the ranking screen: a chore with all its occurrences. */
export interface Item {
  id: string;
  name: string;
  note: string | undefined;
  /** "20 min · every day", or "× 3" for a chore that has only copies. */
  about: string;
  isNew: boolean;
  searchText: string;
}

/** Weekdays only, since a round that begins at its draw keeps those and not the dates. */
function howOften(occurrences: TermsChore[], period?: Period): string {
  const days = [...new Set(occurrences.flatMap(({ day }) => day ?? []))].sort();
  const count = occurrences.length;
  const perDay = count / days.length;
  if (period && days.length > 1 && days.length === daysIn(period))
    return perDay === 1 ? "every day" : Number.isInteger(perDay) ? `${perDay} times a day` : `${count} times`;
  if (period && perDay === 1 && daysIn(period) <= 7)
    return days.map((day) => dayText(day, period)).join(", ");
  return count > 1 ? `${count} times` : "once";
}

function aboutOf(occurrences: TermsChore[], period?: Period): string {
  const { minutes, day, time, people } = occurrences[0]!;
  if (!minutes && !day && !people) return occurrences.length > 1 ? `× ${occurrences.length}` : "";
  const when = [howOften(occurrences, period), time && `at ${time}`].filter(Boolean).join(" ");
  return [minutes && durationText(minutes), when, people && `${people} people together`]
    .filter(Boolean)
    .join(" · ");
}

export function itemsOf(chores: Terms["chores"], added: readonly string[], period?: Period): Item[] {
  const fresh = new Set(added);
  const byId = new Map<string, TermsChore[]>();
  for (const chore of chores) byId.set(chore.id, [...(byId.get(chore.id) ?? []), chore]);
  return [...byId].map(([id, occurrences]) => {
    const { note, copyOf, name: ownName } = occurrences[0]!;
    const name = copyOf ?? ownName;
    const about = aboutOf(occurrences, period);
    return { id, name, note, about, isNew: fresh.has(id), searchText: fold(`${name} ${note ?? ""}`) };
  });
}

/** Those whose name or note holds every word, whatever the accents and case. */
export function search(items: readonly Item[], query: string): Item[] {
  const isMatch = matcherFor(query);
  return items.filter(({ searchText }) => isMatch(searchText));
}
