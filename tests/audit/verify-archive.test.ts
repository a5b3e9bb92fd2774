import { expect, test } from "vitest";
import { verifyArchive, verifyRecord } from "../../lib/index.ts";
import { archiveOf, failures, hex, playHistory, playRound, RULES, uuid } from "./rounds.ts";

const archive = playHistory([{}, { cancelled: true }, { mechanism: RULES.rota }]);
const [first, second, third] = archive.records;
const stranger = { terms: { group: { id: uuid(1), name: "Oak Lane" } } };
const statusOf = ({ checks }, id) => checks.find((check) => check.id === id)?.status;

test("an archive passes, and says what only an earlier copy could show", () => {
  const verification = verifyArchive(archive);
  expect(verification.ok).toBe(true);
  expect(verification.checks.at(-1)).toMatchObject({
    status: "not-possible",
    detail: expect.stringMatching(/newest rounds/),
  });
  expect(verifyRecord(archive)).toEqual(verification);
  expect(verifyArchive(archiveOf([])).ok).toBe(true);
});

test.each([
  ["itself", archive],
  ["a prefix", archiveOf([first, second])],
  ["an empty archive", archiveOf([])],
  ["one record", second],
  ["one full record", playRound().full],
])("it still holds %s", (_, earlier) => {
  expect(statusOf(verifyArchive(archive, earlier), "earlier")).toBe("passed");
});

test("a group may be renamed between rounds", () => {
  const renamed = { terms: { group: { ...first.terms.group, name: "Elm Road" } } };
  expect(verifyArchive(playHistory([{}, renamed])).ok).toBe(true);
});

test.each([
  ["archive", /is a record, not an archive/, first, undefined],
  ["archive", /records\[0\] is a full record, not a record/, archiveOf([playRound().full]), undefined],
  ["archive", /records\[1\] is in format 2/, archiveOf([first, { ...second, format: 2 }]), undefined],
  [
    "records",
    /Record 3 \(“Week 3”\) fails check 4/,
    archiveOf([first, second, { ...third, seed: hex("x") }]),
    undefined,
  ],
  ["one-group", /Record 2 .* another group, called “Oak Lane”/, playHistory([{}, stranger]), undefined],
  [
    "no-round-twice",
    /already ended/,
    playHistory([{ cancelled: true }, { terms: { round: first.terms.round } }]),
    undefined,
  ],
  [
    "chain",
    /Record 3 \(“Week 3”\) stands where record 2 should/,
    archiveOf([first, third, second]),
    undefined,
  ],
  ["earlier", /Record 3 \(“Week 3”\) of the earlier copy is missing/, archiveOf([first, second]), archive],
  ["earlier", /Record 1 .* had the fingerprint/, archive, playHistory([{ cancelled: true }])],
  ["earlier", /another group, called “Oak Lane”/, archive, playHistory([stranger])],
  ["earlier", /itself faulty.*check 4/, archive, { ...first, seed: hex("x") }],
  ["earlier", /itself faulty.*stands where/, archive, archiveOf([first, third])],
  ["earlier", /cannot be read/, archive, "yesterday"],
])("%s: %s", (id, detail, later, earlier) => {
  expect(failures(verifyArchive(later, earlier))).toMatchObject([
    { id, detail: expect.stringMatching(detail) },
  ]);
});

test("a receipt is checked against its own round of an archive", () => {
  const { receipts } = playRound({ after: second, mechanism: RULES.rota });
  expect(statusOf(verifyRecord(archive, receipts[0]), "receipt-chores")).toBe("passed");
  expect(failures(verifyRecord(archiveOf([first, second]), receipts[0]))).toMatchObject([
    { id: "receipt-terms", detail: expect.stringMatching(/not in the archive/) },
  ]);
});
