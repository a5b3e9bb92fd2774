import { checkRule } from "../../allocation/rule.ts";
import { isEvenhandError } from "../../error.ts";
import type { PublishedRecord } from "../record.ts";
import type { Terms } from "../terms.ts";
import { type Fault, firstFault, firstRepeat, sameList } from "./checks.ts";
import type { AnyRecord } from "./read.ts";
import { countOf, inSplit, memberName, quote } from "./wording.ts";

/** A record or a full record of a round that was drawn. */
export type Drawn = Omit<PublishedRecord, "kind">;

export type Split = number[][];

/** The splits that a round hands out: those of its rota, or the one. */
export function splitsOf(record: Pick<Drawn, "assignments" | "rota">): Split[] {
  return record.rota ?? [record.assignments];
}

/** Runs one of the draw's own input checks, and gives its refusal as a fault. */
export function refusalOf(check: () => Fault | void): Fault {
  try {
    return check() ?? undefined;
  } catch (error) {
    if (isEvenhandError(error)) return error.message;
    throw error;
  }
}

function lengthFault(what: string, { length }: readonly unknown[], expected: number, noun: string): Fault {
  if (length === expected) return undefined;
  return `The round has ${countOf(expected, noun)}, but the list of ${what} has a length of ${length}.`;
}

function presenceFault(what: string, isPresent: boolean, belongs: boolean): Fault {
  if (isPresent === belongs) return undefined;
  return isPresent ? `It holds ${what}, which its terms do not call for.` : `It lacks ${what}.`;
}

function choreListFault(what: string, chores: readonly number[], terms: Terms): Fault {
  if (chores.some((chore) => chore >= terms.chores.length))
    return `${what} include one that is not in the terms.`;
  const isAscending = chores.every((chore, place) => place === 0 || chore > chores[place - 1]!);
  return isAscending ? undefined : `${what} are not listed once each in ascending order.`;
}

function linkFault({ sequence, previous }: AnyRecord): Fault {
  if ((sequence === 1) === (previous === null)) return undefined;
  return sequence === 1
    ? "It is the group’s first record, yet names one before it."
    : `It is the group’s record ${sequence}, yet names none before it.`;
}

function termsFault({ members, chores, mechanism, beacon, deadline }: Terms): Fault {
  const twin = firstRepeat(members, ({ id }) => id);
  if (twin) return `${quote(twin.name)} has the same id as another member.`;
  if (beacon && deadline === null) return "The terms name a public random number but no deadline.";
  return refusalOf(() => checkRule(mechanism, members.length, chores.length));
}

function orderFault({ order, terms: { members } }: Drawn): Fault {
  const isEveryoneOnce = sameList(
    [...order].sort((left, right) => left - right),
    [...members.keys()],
  );
  return isEveryoneOnce ? undefined : "The order does not list every member once.";
}

function traceFault({ terms, trace: { deal, pool } }: Drawn): Fault {
  const belongs = terms.mechanism.name === "random-decline";
  const fault =
    presenceFault("a first deal", deal !== undefined, belongs) ??
    presenceFault("a pool of declined chores", pool !== undefined, belongs);
  if (fault !== undefined || !deal || !pool) return fault;
  if (deal.some((member) => member >= terms.members.length)) return "The first deal names an unknown member.";
  return (
    lengthFault("chores first dealt", deal, terms.chores.length, "chore") ??
    choreListFault("The declined chores", pool, terms)
  );
}

function splitFault(terms: Terms, split: Split, where: string): Fault {
  const fault =
    lengthFault("assignments", split, terms.members.length, "member") ??
    firstFault(split.entries(), ([member, bundle]) =>
      choreListFault(`The chores of ${memberName(terms, member)}`, bundle, terms),
    );
  return fault && where + fault;
}

function rotaFault({ terms, rota, assignments }: Drawn): Fault {
  const { mechanism, members } = terms;
  const fault = presenceFault(
    "a rota",
    rota !== undefined,
    mechanism.name === "rotating-pick" && mechanism.rota,
  );
  if (fault !== undefined || !rota) return fault;
  return (
    lengthFault("the rota’s splits", rota, members.length, "member") ??
    firstFault(rota.entries(), ([index, split]) => splitFault(terms, split, inSplit(rota, index))) ??
    firstFault(assignments.entries(), ([member, bundle]) =>
      sameList(bundle, rota[0]![member]!)
        ? undefined
        : `The chores of ${memberName(terms, member)} are not those of the rota’s first split.`,
    )
  );
}

/** Once this passes, every index in the record names a member or a chore. The later checks rely on that. */
export function structureFault(record: AnyRecord): Fault {
  const { terms } = record;
  const fault = linkFault(record) ?? termsFault(terms);
  if (fault !== undefined || record.status === "cancelled") return fault;
  const memberCount = terms.members.length;
  return (
    lengthFault("ballots", record.ballots, memberCount, "member") ??
    ("openings" in record ? lengthFault("rankings", record.openings, memberCount, "member") : undefined) ??
    presenceFault("a public random number", record.beacon !== null, terms.beacon !== null) ??
    orderFault(record) ??
    traceFault(record) ??
    splitFault(terms, record.assignments, "") ??
    rotaFault(record)
  );
}
