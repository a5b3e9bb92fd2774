import type { Fault } from "../../allocation/faults.ts";
import { quote } from "../../common/describe.ts";
import { OPENING_CHECKS, openingChecks } from "./ballot-checks.ts";
import { firstFailure, judge, notPossible } from "./checks.ts";
import { publicChecks } from "./public-checks.ts";
import type { AnyRecord } from "./read.ts";
import { structureFault } from "./structure.ts";
import type { Check } from "./verification.ts";

/** Every check that needs nothing but this file. */
export function recordChecks(record: AnyRecord): Check[] {
  const structure = judge("structure", structureFault(record));
  const isSound = structure.status === "passed";
  const unsound = `Check ${structure.number} failed.`;
  const checks = [
    structure,

    ...publicChecks(record).map(([id, findFault]) =>
      isSound ? judge(id, findFault()) : notPossible(id, unsound),
    ),
  ];
  if (record.status === "cancelled") return checks;
  if (isSound && record.kind === "full-record") return [...checks, ...openingChecks(record)];
  const reason = isSound ? "It needs the full record, which holds everyone’s rankings." : unsound;
  return [...checks, ...OPENING_CHECKS.map((id) => notPossible(id, reason))];
}

export function recordName({ sequence, terms }: AnyRecord): string {
  return `${sequence} (${quote(terms.round.name)})`;
}

/** The first failure of a record that is one among several. */
export function recordFault(record: AnyRecord): Fault {
  const failure = firstFailure(recordChecks(record));
  return failure && `Record ${recordName(record)} fails check ${failure.number}. ${failure.detail}`;
}
