// Who got what, as `allocate` and `verify` print it.

import { countOf } from "../common/describe.ts";

interface Holding<Chore> {
  member: string;
  chores: readonly Chore[];
  minutes?: number;
  target?: number;
}

const MOST_NAMED = 4;

/** With no minutes given, a round counts chores. */
function describeLoad({ minutes, target }: Holding<unknown>, isTimed: boolean): string {
  if (minutes === undefined || target === undefined) return "";
  return ` (${countOf(minutes, isTimed ? "minute" : "chore")}, target ${Number(target.toFixed(2))})`;
}

function describeCompany<Chore>(own: Holding<Chore>, holders: readonly Holding<Chore>[]): string {
  if (holders.length === 1) return "";
  if (holders.length > MOST_NAMED + 1) return `, with ${holders.length - 1} others`;
  const others = holders.filter((holding) => holding !== own).map(({ member }) => member);
  return `, with ${new Intl.ListFormat("en-GB").format(others)}`;
}

export function listSplit<Chore>(
  split: readonly Holding<Chore>[],
  isTimed: boolean,
  labelOf: (chore: Chore) => string = String,
): string[] {
  const holders = new Map<Chore, Holding<Chore>[]>();
  for (const holding of split) {
    for (const chore of holding.chores) {
      if (!holders.has(chore)) holders.set(chore, []);
      holders.get(chore)!.push(holding);
    }
  }
  return split.flatMap((holding) => [
    holding.member + describeLoad(holding, isTimed),
    ...(holding.chores.length === 0 ? ["  (no chores)"] : []),
    ...holding.chores.map((chore) => `  ${labelOf(chore)}${describeCompany(holding, holders.get(chore)!)}`),
  ]);
}

/** Each split under its heading, or the only one under none. A blank line follows each. */
export function listSplits(splits: readonly string[][], isRota: boolean): string[] {
  return splits.flatMap((lines, index) =>
    isRota
      ? [`Split ${index + 1} of ${splits.length}`, ...lines.map((line) => `  ${line}`), ""]
      : [...lines, ""],
  );
}
