import type { ChoreInput } from "../../common/chore-fields.ts";
import { LIMITS } from "../../common/limits.ts";
import { readPastedList } from "../names.ts";

/** The ways to write a count. A sign with a number on each side is a size, as in "4x4" and "2 x 4". */
const COUNTED = [
  /^(?<name>.+?) ?\([x×] ?(?<count>\d+)\)$/u,
  /^(?<name>.+?) ?\((?<count>\d+) ?[x×]\)$/u,
  /^(?<name>.*[^\d ])(?: [xX] | ?× ?)(?<count>\d+)$/u,
  // Small letters only: "BMW X5" is a name.
  /^(?<name>.+) [x×](?<count>\d+)$/u,
  /^(?<name>.+) (?<count>\d+)[x×]$/u,
  /^(?<count>\d+) ?(?:[xX] |× ?)(?<name>[^\d ].*)$/u,
];

function readLine(line: string): ChoreInput {
  // Too long to be a name in any case, and so not worth searching.
  if (line.length > 4 * LIMITS.nameLength) return { name: line };
  for (const pattern of COUNTED) {
    const { name, count } = pattern.exec(line)?.groups ?? {};
    if (name && count) return { name, count: Number(count) };
  }
  return { name: line };
}

/** Chores typed or pasted one a line, where "Dishes x 7" is seven copies of "Dishes". */
export function readChoreList(text: string): ChoreInput[] {
  return readPastedList(text).map(readLine);
}

export function writeChoreList(chores: readonly ChoreInput[]): string {
  return chores.map(({ name, count = 1 }) => (count === 1 ? name : `${name} x ${count}`)).join("\n");
}
