import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { LIMITS } from "../../lib/common/limits.ts";
import { readTable } from "../../lib/files/tables/read-table.ts";
import { writeCsv } from "../../lib/files/write-csv.ts";
import { workbook } from "./workbook.ts";

const read = (content, sheet?) => readTable({ name: "f", bytes: Buffer.from(content), sheet });
const cellsOf = async (content) => (await read(content)).rows.map(({ cells }) => cells);

const csv = readFileSync("examples/chores.csv", "utf8");
const clean = [
  ["Chore", "Count", "Minutes", "Note"],
  ["Dishes", "3", "20", "After dinner"],
  ["Bins", "2", "5", "Paper, glass and the rest"],
  ["Café run", "1", "15", ""],
  ["Laundry", "1", "45", "Björn’s towels too"],
  ["Vacuuming", "1", "30", "Stairs included"],
];
const joined = (delimiter, wrap = (cell) => cell) =>
  clean.map((row) => row.map(wrap).join(delimiter)).join("\n");

test.each([
  ["clean", csv],
  ["a byte-order mark", `\uFEFF${csv}`],
  ["UTF-16 with a mark", Buffer.from(`\uFEFF${joined("\t")}`, "utf16le")],
  ["big-endian UTF-16 without one", Buffer.from(csv, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(csv.replace("’", "\x92"), "latin1")],
  ["a code fence", `\`\`\`csv\n${csv}\`\`\``],
  ["semicolons", joined(";")],
  ["a sep= line", `sep=:\r\n${joined(":")}`],
  ["CR line ends", csv.replaceAll("\n", "\r")],
  ["spaces around quotes", joined(" , ", (cell) => `"${cell}"`)],
  ["quoted line breaks", csv.replace("After dinner", '"After\r\ndinner"')],
  [
    "no-break spaces and NFD",
    joined("\t", (cell) => `\u00a0${cell.replace(" ", "\u00a0").normalize("NFD")} `),
  ],
  ["blank rows and columns", `\n${csv.replaceAll("\n", ",,\n,,,,,\n")}${",,,\n".repeat(200_000)}`],
  ["xlsx", workbook({ Sheet1: clean.map((row) => row.map((cell) => Number(cell) || cell)) })],
])("reads %s", async (_, content) => expect(await cellsOf(content)).toEqual(clean));

test("says when it assumed Windows-1252, and refuses other code pages", async () => {
  const table = await read(Buffer.from("Pay \x80 5 \x96 caf\xe9", "latin1"));
  expect(table).toEqual({
    rows: [{ line: 1, cells: ["Pay € 5 – café"] }],
    notices: [expect.stringContaining("Windows-1252")],
  });
  for (const other of ["\xcf\xee\xf1\xf3\xe4\xe0", "Caf\x8e", "Caf\xc3\xa9 caf\xe9"]) {
    await expect(read(Buffer.from(other, "latin1"))).rejects.toThrow("Save the file as UTF-8");
  }
});

test("numbers lines as an editor does", async () => {
  const { rows } = await readTable({ pasted: 'Chore\tNote\r\n\r\nA\t"x\r\ny"\r\nB\t' });
  expect(rows.map(({ line }) => line)).toEqual([1, 3, 5]);
});

test.each([
  [["Dishes", "Sweep, mop and dust", "Bins"]],
  [["Wash, dry", "Sweep, mop"]],
  [["Chore", "Wash,dry", "Bins; then recycling", '12" tiles']],
  [["Dishes", "Clean rooms 1, 2", "Bins", "Laundry"]],
  [["Dishes", "Feed 1,000 fish", "Bins"]],
])("a list keeps its punctuation: %j", async (lines) => {
  expect(await cellsOf(lines.join("\n"))).toEqual(lines.map((line) => [line]));
});

test("drops the apostrophe that guards a formula, and no other", async () => {
  expect(await cellsOf("'=Bins\n'-1 floor\n'Tis done")).toEqual([["=Bins"], ["-1 floor"], ["'Tis done"]]);
});

test("reads back what Evenhand exports", async () => {
  const rows = [
    ["Chore", "Note"],
    ["=Bins", "'+1"],
    ["Sweep;-mop", "@home"],
  ];
  expect(await cellsOf(writeCsv(rows))).toEqual(rows);
});

test("passes over hidden, empty and cover sheets, and says which it read", async () => {
  const bytes = workbook({
    Hidden: clean,
    Empty: [],
    "Read me": [["a"], ["b"]],
    Now: [["c"], ["d"]],
    Old: [["e"]],
  });
  const table = await read(bytes);
  expect(table.sheets).toEqual({ names: ["Read me", "Now", "Old"], chosen: "Now" });
  expect(table.notices).toEqual([expect.stringContaining('only "Now" was read')]);
  expect((await read(bytes, "old")).rows).toEqual([{ line: 1, cells: ["e"] }]);
  await expect(read(bytes, "New")).rejects.toThrow('no sheet called "New"');
});

/** A zip file of one part, which claims to hold nothing. */
function bombThatLies() {
  const packed = deflateRawSync(Buffer.alloc(LIMITS.tableBytes + 1));
  const header = Buffer.alloc(30);
  header.write("PK\x03\x04");
  header.writeUInt16LE(8, 8);
  header.writeUInt32LE(packed.length, 18);
  header.writeUInt16LE(1, 26);
  return Buffer.concat([header, Buffer.from("a"), packed]);
}

test("a workbook's error cell is not a blank, and its empty last row costs nothing", async () => {
  const rows = '<row r="1"><c r="H1" t="e"><v>#DIV/0!</v></c></row><row r="1048576"/>';
  expect((await cellsOf(workbook({ Sheet1: rows })))[0].at(-1)).toBe("#DIV/0!");
});

test.each([
  ["is empty", () => " \n,,\n"],
  ["on line 2 and never closes it", () => 'Chore,Count\n"Bins,1\nDishes,2'],
  ["old .xls", () => Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["OpenDocument", () => zipSync({ "content.xml": new Uint8Array(1) })],
  ["damaged", () => workbook({ Sheet1: clean }).subarray(0, 500)],
  ["neither text nor", () => Buffer.from("89504e470d0a1a0a0000000d49484452ffd8ffe0ffd8ffe0", "hex")],
  ["not a table", () => "<html><table></table></html>"],
  ["limit of 20 MB", () => Buffer.alloc(LIMITS.tableBytes + 1, "a")],
  ["Once unpacked, f is larger", bombThatLies],
  ["5 million cells", () => workbook({ Far: '<row r="90000"><c r="XFD90000"><v>1</v></c></row>' })],
  ["100,000 rows", () => workbook({ Far: '<row r="4000000000"></row>' })],
  ["100,000 rows or", () => "a\n".repeat(100_002)],
])("refuses with %j", async (message, content) => {
  await expect(read(content())).rejects.toMatchObject({
    name: "EvenhandError",
    message: expect.stringContaining(message),
  });
});
