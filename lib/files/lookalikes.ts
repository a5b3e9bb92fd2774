import { nameKey, tidyLine } from "../common/input.ts";

/**
 * Each word is a character and then those that pass for it: the common Latin, Greek, Cyrillic and Armenian
 * letters, dashes and apostrophes in confusables.txt of UTS #39. The whole table is not used, because it also
 * joins what real names differ in, such as "rn" and "m", or Turkish "ı" and "i".
 */
const ALIKE =
  "AΑА BΒВ CСϹ EΕЕ FϜ GԌ HΗН IΙІӀƖ JЈͿ KΚК MΜМϺ NΝ OΟОՕ PΡР SЅՏ TΤТ UՍ VѴ WԜ XΧХ YΥУҮ ZΖ 3З " +
  "aɑαа cсϲᴄ dԁ eе gɡց hһհ iɩιіӏ jϳј lǀ nո oοоօᴏ pρр qԛ sѕꜱ uυս vνѵᴠ wԝᴡ xх yγуү zᴢ " +
  "ΓГ ΠП ΦФ ΛЛ κкĸ πп φфɸ ÆӔ æӕ ƏӘ əәǝ ĐÐƉ -‐‒–− '‘’ʹʻʼ′`";

const PLAIN = new Map(
  ALIKE.split(" ").flatMap(([plain, ...others]) => others.map((other) => [other, plain!] as const)),
);

/** Of the flags that tags can spell, Unicode recommends only those of England, Scotland and Wales. */
const FLAG_OR_UNSEEN =
  /(🏴\u{e0067}\u{e0062}(?:\u{e0065}\u{e006e}\u{e0067}|\u{e0073}\u{e0063}\u{e0074}|\u{e0077}\u{e006c}\u{e0073})\u{e007f})|(?!\p{Join_Control})\p{DI}/gu;
/** Where a joiner makes one emoji of two. */
const IN_EMOJI = /(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}])\u200d(?=\p{Extended_Pictographic})/u;
/** Where a non-joiner parts two Persian letters that would have joined. */
const IN_PERSIAN =
  /(?<=[\u0626\u0628\u062a-\u062e\u0633-\u063a\u0641-\u0647\u064a\u067e\u0686\u06a9\u06af\u06cc])\u200c(?=[\u0622-\u064a\u067e\u0686\u0698\u06a9\u06af\u06cc])/u;
const JOINER = new RegExp(`(${IN_EMOJI.source}|${IN_PERSIAN.source})|\\p{Join_Control}`, "gu");

/** With only those invisible characters that change what is drawn. */
function seen(text: string): string {
  if (!/\p{DI}/u.test(text)) return tidyLine(text);
  return tidyLine(
    tidyLine(text)
      .replace(FLAG_OR_UNSEEN, "$1")
      .replace(/\p{Join_Control}+/gu, (run) => (run.includes("\u200c") ? "\u200c" : "\u200d"))
      .replace(JOINER, "$1"),
  );
}

function plainLetters(text: string): string {
  return text.replace(/[^ -_a-~]/gu, (letter) => PLAIN.get(letter) ?? letter);
}

function shapeOf(name: string): string {
  // Before decomposing too, which would turn the "ϲ" that passes for "c" into a sigma.
  return plainLetters(plainLetters(seen(name)).normalize("NFKD"))
    .replace(/(\p{Mn})\1+/gu, "$1")
    .replace(/[iı]\u0307/gu, "i");
}

/**
 * Two names look alike if they share a key. One key would not do: "Ian" passes for "lan", and "lan" for
 * "Lan", yet Ian and Lan are two people. The first follows from `nameKey`, so names that are told apart here
 * never collide in a `nameKey` column.
 */
export function lookKeys(name: string): string[] {
  // Every name in a group is keyed on each change, and most need none of this work.
  const isPlain = /^[!-_a-~]+(?: [!-_a-~]+)*$/.test(name);
  const shape = isPlain ? name : shapeOf(name);
  return [
    `1${isPlain ? name.toLowerCase() : seen(nameKey(name))}`,
    `2${shape.toLowerCase()}`,
    `3${shape.replaceAll("I", "l")}`,
  ];
}

/** Indexes a list, and gives a search for the items whose names look like a given one. */
export function lookalikesIn<Item extends { name: string }>(
  items: readonly Item[],
): (name: string) => Item[] {
  const byKey = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of lookKeys(item.name)) if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  }
  // Two of each key tell one from several, and keep a list of thousands of twins from costing its square.
  return (name) => [...new Set(lookKeys(name).flatMap((key) => byKey.get(key)?.slice(0, 2) ?? []))];
}

/** The first item whose name looks like this one. */
export function lookalikeOf<Item extends { name: string }>(
  name: string,
  items: readonly Item[],
): Item | undefined {
  const keys = lookKeys(name);
  return items.find((item) => lookKeys(item.name).some((key) => keys.includes(key)));
}
