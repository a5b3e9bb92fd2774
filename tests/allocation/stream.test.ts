import { expect, test } from "vitest";
import { integerBelow, openStream, shuffle } from "../../lib/allocation/stream.ts";
import { permutations, range, seedFrom, sum } from "./oracles.ts";
import { below, words } from "./reference.ts";
import { refusalOf } from "./refusal.ts";

const seed = seedFrom("stream");

test.each(["order", "deal", "pool", "ties/0", "ties/999"])(
  "the %s stream agrees with node:crypto",
  (label) => {
    const expected = words(seed, label);
    // Long enough for the counter to need a second byte.
    expect(range(2_100).map(openStream(seed, label))).toEqual(range(2_100).map(() => expected.next().value));
  },
);

test.each([1, 2, 3, 2_000, 2 ** 31 + 1])("integers below %d agree with the reference", (bound) => {
  const stream = openStream(seed, "deal");
  const expected = words(seed, "deal");
  expect(range(200).map(() => integerBelow(stream, bound))).toEqual(
    range(200).map(() => below(expected, bound)),
  );
});

test("exactly the words that would bias an integer are skipped", () => {
  const given = [4_294_967_295, 4_294_967_290, 4_294_967_289];
  expect(integerBelow(() => given.shift(), 10)).toBe(9);
  expect(given).toEqual([]);
});

test("a shuffle gives every order equally often", () => {
  const stream = openStream(seed, "order");
  const counts = new Map(permutations(range(4)).map((order) => [order.join(), 0]));
  for (let trial = 0; trial < 24_000; trial++) {
    const order = shuffle(stream, range(4)).join();
    counts.set(order, counts.get(order) + 1);
  }
  const chiSquared = sum([...counts.values()].map((count) => (count - 1_000) ** 2 / 1_000));
  // The 99.9th percentile with 23 degrees of freedom.
  expect(chiSquared).toBeLessThan(49.7);
});

test.each(["", "ab", seed.toUpperCase(), `${seed}\n`, `${seed}00`])("the seed %j is refused", (bad) => {
  expect(refusalOf(() => openStream(bad, "order")).code).toBe("invalid-seed");
});
