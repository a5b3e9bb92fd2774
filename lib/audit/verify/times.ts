import { type Fault, firstFault } from "../../allocation/faults.ts";
import { splitCount } from "../../allocation/rule.ts";
import { countOf } from "../../common/describe.ts";
import { beaconRoundFor, beaconTime } from "../quicknet.ts";
import type { Terms } from "../terms.ts";
import type { AnyRecord } from "./read.ts";

// Instants and days each have one fixed layout, so they compare as text.

function endFault({ terms: { openedAt, deadline }, endedAt, status }: AnyRecord): Fault {
  if (endedAt < openedAt) return `It ended at ${endedAt}, before it opened at ${openedAt}.`;
  if (deadline === null) return undefined;
  if (deadline < openedAt) return `Its deadline, ${deadline}, is before it opened at ${openedAt}.`;
  if (status === "published") return undefined;
  // A round that opened at its very deadline has no earlier instant to be cancelled at.
  return endedAt >= deadline && endedAt > openedAt
    ? `It was cancelled at ${endedAt}, but could be cancelled only before its deadline, ${deadline}.`
    : undefined;
}

function periodsFault(terms: Terms): Fault {
  const { periods } = terms;
  if (!periods) return undefined;
  const splits = splitCount(terms);
  if (periods.length !== splits)
    return `The terms give ${countOf(periods.length, "period")} for ${countOf(splits, "split")}.`;
  return firstFault(periods.entries(), ([index, { from, to }]) => {
    if (to < from) return `Period ${index + 1} ends on ${to}, before it begins on ${from}.`;
    const before = periods[index - 1];
    return before && from <= before.to
      ? `Period ${index + 1} begins on ${from}, but the one before it lasts until ${before.to}.`
      : undefined;
  });
}

function beaconFault({ terms: { beacon, deadline }, endedAt, status }: AnyRecord): Fault {
  if (status !== "published" || !beacon || deadline === null) return undefined;
  // Not the round that the terms name, which has its own check and may lie beyond all dates.
  const due = beaconTime(beaconRoundFor(new Date(deadline)));
  return new Date(endedAt) < due
    ? `It is dated ${endedAt}, but its public random number was not out until ${due.toISOString()}. The server’s clock was wrong, or the date was changed.`
    : undefined;
}

export function timesFault(record: AnyRecord): Fault {
  return endFault(record) ?? beaconFault(record) ?? periodsFault(record.terms);
}
