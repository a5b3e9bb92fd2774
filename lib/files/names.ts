import { describeValue } from "../common/describe.ts";
import { lineSchema, nameKey } from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";

/** Makes a check of one line of text, which gives what is wrong with it, if anything. */
export function lineCheck(what: string, maxLength?: number): (text: string) => string | undefined {
  const schema = lineSchema(what, maxLength);
  return (text) => schema.safeParse(text).error?.issues[0]?.message;
}

/** Names that share one of these keys count as the same. */
export type KeysOf = (name: string) => string[];

/** By letter case alone. A file must keep its names, and so its draw, from one release to the next. */
export function spellingKeys(name: string): string[] {
  return [nameKey(name)];
}

/** The second "Dishes" becomes "Dishes (2)", or the next number that no other name has. */
export function tellApart(
  names: string[],
  keysOf: KeysOf = spellingKeys,
): { names: string[]; notices: string[] } {
  const allKeys = names.map(keysOf);
  const taken = new Set(allKeys.flat());
  const lastNumber = new Map<string, number>();
  const notices: string[] = [];
  const distinct = names.map((name, place) => {
    const keys = allKeys[place]!;
    let number = keys.map((key) => lastNumber.get(key)).find((last) => last !== undefined);
    let renamed = name;
    while (number !== undefined && keysOf(renamed).some((key) => taken.has(key))) {
      const suffix = ` (${++number})`;
      renamed = [...name].slice(0, LIMITS.nameLength - suffix.length).join("") + suffix;
    }
    for (const key of keys) lastNumber.set(key, number ?? 1);
    if (renamed === name) return name;
    for (const key of keysOf(renamed)) taken.add(key);
    notices.push(
      `${describeValue(name)} is there more than once. The repeat is kept as ${describeValue(renamed)}.`,
    );
    return renamed;
  });
  return { names: distinct, notices };
}

export function withDistinctNames<Item extends { name: string }>(
  items: Item[],
): { items: Item[]; notices: string[] } {
  const { names, notices } = tellApart(items.map(({ name }) => name));
  return { items: items.map((item, place) => ({ ...item, name: names[place]! })), notices };
}
