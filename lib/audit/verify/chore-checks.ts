// The checks of a round whose rule knows how long chores take, how many do them and who can.

import { choreNames, type Fault, firstFault, memberName, minutesOf } from "../../allocation/faults.ts";
import type { SettledChore } from "../../allocation/mechanisms/mechanism.ts";
import { choreFactsOf, targetsOf } from "../../allocation/rule.ts";
import { countOf } from "../../common/describe.ts";
import { hasMinutes, type Terms } from "../terms.ts";
import type { Drawn } from "./structure.ts";

type Facts = readonly SettledChore[];

function minutesFault(terms: Terms, facts: Facts): Fault {
  const isTimed = hasMinutes(terms);
  return firstFault(terms.chores.entries(), ([chore, { minutes }]) => {
    const used = facts[chore]!.minutes;
    if (used === (isTimed ? minutes : 1)) return undefined;
    const shown = minutes === undefined ? "no minutes" : countOf(minutes, "minute");
    return `${choreNames(terms, [chore])} was shown with ${shown}, but the rules count ${used}.`;
  });
}

/** The draw knows days only as numbers, and asks only which chores share one. */
function daysFault(terms: Terms, facts: Facts): Fault {
  const numberOf = new Map<string | null, number | null>([[null, null]]);
  const dayOf = new Map<number | null, string | null>([[null, null]]);
  return firstFault(terms.chores.entries(), ([chore, { day = null }]) => {
    const number = facts[chore]!.day;
    if (!numberOf.has(day) && !dayOf.has(number)) {
      numberOf.set(day, number);
      dayOf.set(number, day);
    }
    return numberOf.get(day) === number
      ? undefined
      : `The rules put ${choreNames(terms, [chore])} on another day than members were shown.`;
  });
}

/** Members read the terms' chores, and the draw reads the rule. */
export function shownFault(terms: Terms): Fault {
  const facts = choreFactsOf(terms.mechanism);
  return (
    firstFault(terms.chores.entries(), ([chore, { people = 1 }]) => {
      const used = facts?.[chore]!.people ?? 1;
      return used === people
        ? undefined
        : `${choreNames(terms, [chore])} was shown as a chore for ${people}, but the rules give it to ${used}.`;
    }) ?? (facts ? (minutesFault(terms, facts) ?? daysFault(terms, facts)) : undefined)
  );
}

export function peopleFault({ terms, assignments }: Drawn): Fault {
  // A bundle lists no chore twice, so these are different members.
  const holders = new Int32Array(terms.chores.length);
  for (const bundle of assignments) for (const chore of bundle) holders[chore]!++;
  return firstFault(terms.chores.entries(), ([chore, { people = 1 }]) =>
    holders[chore] === people
      ? undefined
      : `${choreNames(terms, [chore])} needs ${countOf(people, "member")}, but went to ${holders[chore]}.`,
  );
}

export function whoCanFault({ terms, assignments }: Drawn): Fault {
  const facts = choreFactsOf(terms.mechanism)!;
  return firstFault(assignments.entries(), ([member, bundle]) => {
    const barred = bundle.filter((chore) => facts[chore]!.only?.includes(member) === false);
    return barred.length === 0
      ? undefined
      : `${memberName(terms, member)} cannot do ${choreNames(terms, barred)}.`;
  });
}

export function timeFault({ terms, order, assignments }: Drawn): Fault {
  const facts = choreFactsOf(terms.mechanism)!;
  const longest = Math.max(...facts.map(({ minutes }) => minutes));
  const unit = hasMinutes(terms) ? "minute" : "chore";
  return firstFault(targetsOf(terms.mechanism, order)!.entries(), ([member, target]) => {
    const got = minutesOf(assignments[member]!, facts);
    if (Math.abs(got - target) < longest) return undefined;
    return `${memberName(terms, member)} got ${countOf(got, unit)}, which is not less than ${longest} away from a fair part of ${Number(target.toFixed(2))}.`;
  });
}
