import fc from "fast-check";
import { expect, test } from "vitest";
import { findName, indexNames } from "../../lib/allocation/name-index.ts";
import { forAll, range } from "./oracles.ts";

function expectLikeIndexOf(names, strangers) {
  const index = indexNames(names);
  const sought = [...names, ...strangers];
  expect(sought.map((name) => findName(index, name))).toEqual(sought.map((name) => names.indexOf(name)));
}

test("finds what indexOf finds", () => {
  const name = fc.string({ unit: fc.constantFrom("a", "b", "\0", "é", "🧹"), maxLength: 12 });
  forAll(
    fc.tuple(fc.uniqueArray(name, { maxLength: 60, size: "max" }), fc.array(name)),
    ([names, strangers]) => expectLikeIndexOf(names, [...strangers, null, 0, []]),
  );
});

test("tells apart names that differ only far from either end", () => {
  const names = range(2_100).map((number) => `${"x".repeat(40)}${1_000 + number}${"x".repeat(40)}`);
  expectLikeIndexOf(names.slice(0, 2_000), names.slice(2_000));
});
