import {
  choreListFault,
  type Fault,
  firstFault,
  inSplit,
  lengthFault,
  memberName,
  sameList,
  type Split,
} from "../../allocation/faults.ts";
import { mechanismNamed } from "../../allocation/mechanisms/list.ts";
import { checkRule, isRota } from "../../allocation/rule.ts";
import type { Trace } from "../../allocation/types.ts";
import { quote } from "../../common/describe.ts";
import { isEvenhandError } from "../../common/error.ts";
import type { PublishedRecord } from "../record.ts";
import type { Terms } from "../terms.ts";
import { firstRepeat } from "./checks.ts";
import type { AnyRecord } from "./read.ts";

/** A record or a full record of a round that was drawn. */
export type Drawn = Omit<PublishedRecord, "kind">;

/** Runs one of the draw's own input checks, and gives its refusal as a fault. */
export function refusalOf(check: () => Fault | void): Fault {
  try {
    return check() ?? undefined;
  } catch (error) {
    if (isEvenhandError(error)) return error.message;
    throw error;
  }
}

function presenceFault(what: string, isPresent: boolean, belongs: boolean): Fault {
  if (isPresent === belongs) return undefined;
  return isPresent ? `It holds ${what}, which its terms do not call for.` : `It lacks ${what}.`;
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
  return refusalOf(() => void checkRule(mechanism, members.length, chores.length));
}

function orderFault({ order, terms: { members } }: Drawn): Fault {
  const isEveryoneOnce = sameList(
    [...order].sort((left, right) => left - right),
    [...members.keys()],
  );
  return isEveryoneOnce ? undefined : "The order does not list every member once.";
}

const TRACE_WORDS: Record<keyof Trace, string> = { deal: "a first deal", pool: "a pool of declined chores" };

function traceFault(record: Drawn): Fault {
  const { trace } = mechanismNamed(record.terms.mechanism.name);
  return (
    firstFault(Object.keys(TRACE_WORDS) as (keyof Trace)[], (part) =>
      presenceFault(TRACE_WORDS[part], record.trace[part] !== undefined, !!trace?.parts.includes(part)),
    ) ?? trace?.fault(record)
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
  const fault = presenceFault("a rota", rota !== undefined, isRota(mechanism));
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
