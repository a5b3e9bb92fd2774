import fc from "fast-check";
import { expect, test } from "vitest";
import { loginSchema, newLoginSchema } from "../../lib/accounts/passwords/credentials.ts";
import { mendLine, nameKey, tidyLine, visibleLineSchema } from "../../lib/common/input.ts";
import { lookalikeOf } from "../../lib/files/lookalikes.ts";
import { readOwnRanking } from "../../lib/files/rankings/own-ranking.ts";
import { readRoundFile } from "../../lib/files/rankings/read-round-file.ts";
import { readChoreList } from "../../lib/groups/chores/chore-lines.ts";
import { planImport } from "../../lib/groups/plan-import.ts";

const schema = visibleLineSchema("The name");
const refusalOf = (text: string) => schema.safeParse(text).error?.issues[0].message;
const alike = (one: string, name: string) => lookalikeOf(one, [{ name }]) !== undefined;
const tags = (text: string) =>
  String.fromCodePoint(...[...text].map((letter) => 0xe0000 + letter.charCodeAt(0)), 0xe007f);

const IGNORABLE = Array.from({ length: 0xe1000 }, (_, code) => String.fromCodePoint(code)).filter((letter) =>
  /\p{Default_Ignorable_Code_Point}/u.test(letter),
);

test("no ignorable character makes a name, or makes another name of one", () => {
  expect(IGNORABLE.length).toBeGreaterThan(4000);
  expect(IGNORABLE.filter((unseen) => refusalOf(unseen) === undefined)).toEqual([]);
  expect(IGNORABLE.filter((unseen) => tidyLine(`${unseen}Vi${unseen}car${unseen}`) !== "Vicar")).toEqual([]);
  expect(IGNORABLE.filter((unseen) => !alike(`Ве${unseen}ра 2${unseen}`, "Вера 2"))).toEqual([]);
});

test.each(["\u200b", "\u3164 \u2800", "\u202e\u200d", "\u0301", "\ufffc", "\u{1d159}", tags("ann")])(
  "%j is refused as blank",
  (text) => expect(refusalOf(text)).toMatch(/^The name would look blank/),
);

test.each([
  ["Vicar", "Vic\u0430r"],
  ["vicar", "VIC\u0410R"],
  ["Vicar", "Vi\u03f2ar"],
  ["Vicar", "Vi\u0307car"],
  ["Vicar", "Ｖ𝗂car\u2800"],
  ["Mary Ann", "Mary\u2800\u200a\u00a0Ann"],
  ["Bepa", "Вера"],
  ["ВЕРА", "вера"],
  ["ΑΝΝΑ", "Anna"],
  ["Zoë", "Zo\u0451"],
  ["Zoë", "Zoe\u200d\u0308\u0308"],
  ["Alice", "AIice"],
  ["O'Neil-Day", "O’Neil\u2011Day"],
  ["❤️", "❤"],
  ["علی\u200cرضا", "علی\u200c\ufe00\u200cرضا"],
  ["🏴", `🏴${tags("xx")}`],
  ["👩‍👧", "👩\u200d👧\u200d"],
  ["رضا", "ر\u200cضا"],
])("%j and %j look alike", (one, other) => {
  expect([alike(one, other), alike(other, one)]).toEqual([true, true]);
});

test.each([
  ["Ian", "Lan"],
  ["Zoe", "Zoë"],
  ["Marn", "Mam"],
  ["Sıla", "Sila"],
  ["İpek", "Ipek"],
  ["Jo Ann", "Joann"],
  ["Room 1", "Room I"],
  ["Том", "Tom"],
  ["Анна", "Anna"],
  ["Инна", "Нина"],
  ["Алёна", "Алена"],
  ["Νίκος", "Νίκη"],
  ["Hà", "Hạ"],
  ["👩‍👩‍👧", "👩👩👧"],
  ["🇫🇷", "🇮🇹"],
  [`🏴${tags("gbsct")}`, `🏴${tags("gbwls")}`],
  ["علی\u200cرضا", "علیرضا"],
])("%j and %j can be told apart", (one, other) => expect(alike(one, other)).toBe(false));

test.each([
  "علی\u200cرضا",
  "ශ්\u200dරී",
  "അവന്\u200d",
  "葛\u{e0100}城",
  "ᠬᠠᠷ\u180eᠠ",
  "👩🏽‍❤️‍💋‍👨🏿 1️⃣",
  `🏴${tags("gbeng")}`,
  "Nguyễn Thị Hường",
  "น้ำผึ้ง",
  "ཧྐྵྨླྺྼྻྂ",
  "שָּֽׁ֑לוֹם",
  "ကျွှော့်",
])("%j is kept as it is typed", (name) => expect(schema.parse(name)).toBe(name.normalize("NFC")));

test("a tower of marks is refused, also with joiners in between", () => {
  for (const mark of ["\u0316", "\u0e49\u200d", "\u20dd"])
    expect(refusalOf(`ก${mark.repeat(9)}`)).toMatch(/too many accents/);
});

test("direction controls are dropped, also from a pasted list", () => {
  expect(schema.parse("\u2069\u202eraciV\u200f")).toBe("raciV");
  expect(readChoreList("\u202a- Dishes x 7\u202c\n\u3164\n\u2800")).toEqual([{ name: "Dishes", count: 7 }]);
});

const awkward = fc.string({
  unit: fc.constantFrom(..."aAаIilL Σσςϲé👩\u200b\u200c\u200d\ufe0f\u034f\u0301\u0316\u2800\u202e\u3164ی¨"),
  maxLength: 14,
});

test("mended text is accepted unchanged, and looks like what was typed", () => {
  const property = fc.property(awkward, (text) => {
    const mended = mendLine(text, "Name");
    expect(schema.parse(mended)).toBe(mended);
    expect(alike(text, tidyLine(text))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("an import adds no twin and updates nobody twice, whatever was stored", () => {
  const short = fc.string({ unit: fc.constantFrom(..."aаIilL\u200d"), maxLength: 2 });
  const list = fc.uniqueArray(
    short.map((name) => ({ name: `${name}n` })),
    { selector: ({ name }) => nameKey(name) },
  );
  const property = fc.property(list, list, fc.constantFrom("update", "keep-both"), (rows, group, onClash) => {
    const { added, matched } = planImport(rows, group, onClash);
    expect(added.length + new Set(matched.map(({ present }) => present)).size).toBe(rows.length);
    expect(
      added.filter(({ name }, place) => lookalikeOf(name, [...group, ...added.slice(0, place)])),
    ).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a stored login is read as ever, and a new one may hide nothing", () => {
  for (const login of ["ann\u200b", "\u3164", `a${"\u0316".repeat(20)}`]) {
    expect(loginSchema.parse(login)).toBe(login.normalize("NFKC"));
    expect(newLoginSchema.safeParse(login).error?.issues[0].message).toMatch(/cannot be seen/);
  }
  expect(newLoginSchema.parse(" Ann ")).toBe("ann");
});

test("the command line keeps a file's names as they are spelled", async () => {
  const chores = ["Vicar", "Vic\u0430r", "Vicar\u200d", "\u3164"];
  const bytes = new TextEncoder().encode(["Chore", ...chores].join("\n"));
  expect(await readRoundFile("chores.csv", bytes, {})).toMatchObject({ chores, notices: [] });
});

test("an uploaded ranking finds a chore by its looks, after its spelling", () => {
  const rows = ["Mop", "Vic\u0430r", "Vicar"].map((name, index) => ({ line: index + 1, cells: [name] }));
  const read = readOwnRanking({ rows, notices: [] }, ["Vicar", "Vic\u0430r", "M\u043ep"]);
  expect(read).toMatchObject({ ranking: [2, 1, 0], problems: [] });
});
