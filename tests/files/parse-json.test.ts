import fc from "fast-check";
import { expect, test } from "vitest";
import { findJsonFault } from "../../lib/files/json/find-json-fault.ts";
import { parseJson } from "../../lib/files/json/parse-json.ts";

test.each([
  ['{\n  "a": [1, 2,]\n}', 'line 2, column 14: expected another entry after the comma, found "]"'],
  ['{"a": 1\r\n "b": 2}', 'line 2, column 2: expected a comma or "}", found a quote'],
  ["{a: 1}", 'line 1, column 2: expected a key in straight double quotes, found "a"'],
  ["[“Bins”]", 'line 1, column 2: expected a value (text goes in straight double quotes), found "“"'],
  ['["Bins\n]', "line 1, column 7: expected a closing quote, found the end of the line"],
  ['["C:\\Users"]', "line 1, column 5: expected an escape"],
  ['{"a"\u00a0: 1}', "line 1, column 5: expected a colon, found the character U+00A0"],
  ["{} {}", "line 1, column 4: expected the end of the file"],
  ['{"a": [1', 'line 1, column 9: expected a comma or "]", found the end of the file'],
  [" \n", "list.json is empty"],
])("%j is refused with its place", (text, message) => {
  expect(() => parseJson(text, "list.json")).toThrow(message);
});

test("no depth of nesting overflows the search", () => {
  expect(() => parseJson("[".repeat(200_000), "deep.json")).toThrow("line 1, column 200001");
});

test("a fault is found in exactly the texts that JSON.parse refuses", () => {
  function parses(text) {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  }
  const typos = fc.constantFrom("", ...'{}[],:"\\ \n\t0-.eu\u007f');
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), typos, (json, place, dropped, typo) => {
      const text = [...json].toSpliced(place % json.length, dropped, typo).join("");
      expect(findJsonFault(text) === null).toBe(parses(text));
    }),
    { seed: 2020, numRuns: 3_000 },
  );
});
