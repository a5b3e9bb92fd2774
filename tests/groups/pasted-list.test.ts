import { expect, test } from "vitest";
import { readPastedList } from "../../lib/groups/names.ts";

test.each([
  "Dishes\nBins",
  "\uFEFFDishes\r\n\r\n  Bins \u00a0\r\n",
  "Dishes\rBins",
  "- Dishes\n* Bins\n-",
  "•Dishes\n\t◦\tBins",
  "\uF0B7\tDishes\n– Bins",
  "1. Dishes\n12) Bins",
  "- [ ] Dishes\n☑\uFE0F Bins",
  "\u200eDishes\u200b\u2028Bins\t\t",
])("%j reads as a clean list", (text) => {
  expect(readPastedList(text)).toEqual(["Dishes", "Bins"]);
});

test("what only looks like a marker stays", () => {
  const names = [
    "-18° freezer",
    "2.5 kg of potatoes",
    "3 bins",
    "*Deep* clean",
    "👨‍👩‍👧 Dinner",
    "Wash, dry; fold",
  ];
  expect(readPastedList(names.join("\n"))).toEqual(names);
});
