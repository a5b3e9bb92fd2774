import { describeValue } from "../allocation/describe.ts";
import { lineSchema, nameKey } from "../input.ts";
import { LIMITS } from "../limits.ts";

/** Makes a check of one line of text, which gives what is wrong with it, if anything. */
export function lineCheck(what: string, maxLength?: number): (text: string) => string | undefined {
  const schema = lineSchema(what, maxLength);
  return (text) => schema.safeParse(text).error?.issues[0]?.message;
}

/** The second "Dishes" becomes "Dishes (2)", or the next number that no other name has. */
export function tellApart(names: string[]): { names: string[]; notices: string[] } {
  const taken = new Set(names.map(nameKey));
  const lastNumber = new Map<string, number>();
  const notices: string[] = [];
  const distinct = names.map((name) => {
    let number = lastNumber.get(nameKey(name));
    let renamed = name;
    while (number !== undefined && taken.has(nameKey(renamed))) {
      const suffix = ` (${++number})`;
      renamed = [...name].slice(0, LIMITS.nameLength - suffix.length).join("") + suffix;
    }
    lastNumber.set(nameKey(name), number ?? 1);
    taken.add(nameKey(renamed));
    if (renamed !== name)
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
