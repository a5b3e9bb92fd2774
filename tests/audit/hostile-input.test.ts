import fc from "fast-check";
import { expect, test } from "vitest";
import { parseStrictJson } from "../../lib/files/json/parse-strict-json.ts";
import { verifyArchive, verifyRecord } from "../../lib/index.ts";
import { archiveOf, failedIds, failures, forge, playRound } from "./rounds.ts";

const { record, full, receipts } = playRound();
const withTerms = (terms) => ({ ...record, terms: { ...record.terms, ...terms } });
const named = (name) => withTerms({ round: { ...record.terms.round, name } });

const cyclic = { ...record, trace: {} };
cyclic.trace = cyclic;
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const throwing = (thrown) =>
  Object.defineProperty({ ...record }, "seed", {
    enumerable: true,
    get() {
      throw thrown;
    },
  });
const wide = (value) => Array(2000).fill(value);

const CASES: [string, unknown, RegExp][] = [
  ["null", null, /not a JSON object/],
  ["unparsed text", JSON.stringify(record), /not a JSON object/],
  ["another program's file", { name: "x" }, /no known “kind”/],
  ["an inherited kind", { kind: "constructor" }, /no known “kind”/],
  ["a later format", { kind: "record", format: 2, anything: [] }, /format 2.*newer release/],
  [
    "a later mechanism",
    withTerms({ mechanism: { name: "lottery", version: 1 } }),
    /“lottery”.*newer release/,
  ],
  [
    "a later version",
    withTerms({ mechanism: { name: "round-robin", version: 2 } }),
    /version is 2.*newer release/,
  ],
  ["an unknown key", withTerms({ colour: "red" }), /terms has the key “colour”.*newer release/],
  ["a missing key", { ...record, seed: undefined }, /^seed is missing/],
  ["upper-case hex", { ...record, seed: record.seed.toUpperCase() }, /seed is malformed.*lowercase/],
  ["a day that does not exist", { ...record, endedAt: "2026-02-30T00:00:00.000Z" }, /endedAt is malformed/],
  ["a cycle", cyclic, /nested too deeply/],
  ["deep nesting", { ...record, order: JSON.parse("[".repeat(1e5) + "]".repeat(1e5)) }, /nested too deeply/],
  ["a huge list", { ...record, order: new Array(2 ** 32 - 1) }, /order is too long a list/],
  ["huge openings", { ...full, openings: new Array(2 ** 32 - 1) }, /openings has more than 1000/],
  ["billions of shared values", { ...record, rota: wide(wide(wide("x"))) }, /more than the largest round/],
  ["a huge name", named("x".repeat(1e7)), /name is too long/],
  ["half a surrogate pair", named("\ud83c"), /not valid Unicode/],
  ["a BigInt", { ...record, sequence: 1n }, /sequence is not a JSON value/],
  ["NaN", { ...record, sequence: NaN }, /sequence is not a JSON value/],
  ["a toJSON method", { ...record, toJSON: () => record }, /toJSON is not a JSON value/],
  ["raw bytes", { ...record, order: new Uint8Array(1e7) }, /raw bytes/],
  [
    "__proto__",
    JSON.parse(JSON.stringify(record).replace("{", '{"__proto__":{"a":1},')),
    /__proto__ does not belong/,
  ],
  ["a getter that throws", throwing(new Error("no")), /cannot be read/],
  ["a getter that throws a revoked proxy", throwing(revoked.proxy), /cannot be read/],
  ["a revoked proxy", revoked.proxy, /no known “kind”/],
];

for (const [name, input, detail] of CASES) {
  test(`${name} gets one clear failure, wherever it is given`, () => {
    expect(verifyRecord(input)).toMatchObject({
      ok: false,
      checks: [{ id: "format", status: "failed", detail: expect.stringMatching(detail) }],
    });
    expect(failedIds(verifyRecord(record, input))).toEqual(["receipt"]);
    expect(failedIds(verifyArchive(input))).toEqual(["archive"]);
    expect(failedIds(verifyArchive(archiveOf([input])))).toEqual(["archive"]);
    expect(failedIds(verifyArchive(archiveOf([record]), input))).toEqual(["earlier"]);
  });
}

test("anything at all in any field fails without throwing", () => {
  const anything = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSparseArray: true });
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(full)), anything, (key, value) => {
      fc.pre(key !== "trace" && value !== full[key]);
      expect(verifyRecord({ ...full, [key]: value }, receipts[0]).ok).toBe(false);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test("a getter cannot show one check one value and another check another", () => {
  let reads = 0;
  const shifty = Object.defineProperty({ ...full }, "assignments", {
    enumerable: true,
    get: () => (reads++ === 0 ? full.assignments : []),
  });
  expect(verifyRecord(shifty).ok).toBe(true);
  expect(reads).toBe(1);
});

test("a name cannot put control characters in a failure", () => {
  const forged = forge(
    record,
    ({ terms: { members } }) => (members[1] = { ...members[0], name: "\u001b[2J\n\u009b\u202e" }),
  );
  expect(failures(verifyRecord(forged))[0].detail).toContain("“\\u001b[2J\\u000a\\u009b\\u202e”");
});

test.each([
  ['{"a":{"seed":1},"seed":1,\n"s\\u0065ed":2}', /repeats a key at line 2, column 1/],
  ["[".repeat(1e6), /nested more than 64 levels/],
  [`[${"[],".repeat(5e6)}0]`, /more than 5 million/],
  ['{"a":"unclosed', /not valid JSON/],
])("a file is refused before it can mislead or flood (%#)", (text, message) => {
  expect(() => parseStrictJson(text, "The file")).toThrow(message);
});

test("brackets, colons and quotes within text are only text", () => {
  const value = { a: `${"[".repeat(100)}"a":\\`, b: [{ a: 1 }, { a: 2 }], "a:": "a" };
  expect(parseStrictJson(JSON.stringify(value), "The file")).toEqual(value);
});
