// What pages read from a round's rule. For the largest rounds each takes over a tenth of a second, and a
// thousand people ask for the same one, so the latest few answers are kept. Terms never change, so none goes stale.

import type { SettledChore } from "../allocation/mechanisms/mechanism.ts";
import { choreFactsOf, targetsOf } from "../allocation/rule.ts";
import type { Terms } from "../audit/terms.ts";

/** Members times chores. Smaller rounds take a few milliseconds, and would only push the large ones out. */
const KEPT_FROM = 20_000;
const MOST_KEPT = 4;

/** Gives what `work` makes of a round's terms. `about` tells apart several answers for one round. */
type Recall<Value> = (terms: Terms, about: string, work: () => Value) => Value;

export function keepingLatest<Value>(): Recall<Value> {
  const kept = new Map<string, Value>();
  return (terms, about, work) => {
    if (terms.members.length * terms.chores.length < KEPT_FROM) return work();
    const key = `${terms.round.id} ${about}`;
    const value = kept.get(key) ?? work();
    kept.delete(key);
    if (value !== null) kept.set(key, value);
    if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
    return value;
  };
}

const recallFacts = keepingLatest<readonly SettledChore[] | null>();
const recallTargets = keepingLatest<readonly number[] | null>();

export function factsIn(terms: Terms): readonly SettledChore[] | null {
  return recallFacts(terms, "", () => choreFactsOf(terms.mechanism));
}

export function targetsIn(terms: Terms, order: readonly number[]): readonly number[] | null {
  return recallTargets(terms, order.join(), () => targetsOf(terms.mechanism, order));
}
