import { EvenhandError } from "../../common/error.ts";
import { LIMITS } from "../../common/limits.ts";
import { decodeTableText } from "../decode-text.ts";
import { tidyCell } from "./cells.ts";
import { splitText } from "./split-text.ts";
import { checkTableBytes, checkTableSize, type Table } from "./table.ts";

export type { Layout, Problem, Table } from "./table.ts";

export type TableSource = { name: string; bytes: Uint8Array; sheet?: string } | { pasted: string };

const PASTED = "The pasted text";

function opensWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, place) => bytes[place] === character.charCodeAt(0));
}

function readText(text: string, source: string): Table {
  if (
    /[\0-\x08\x0e-\x19]/.test(text) ||
    /^\s*(%PDF-|\{\\rtf|<(\?xml|!doctype|html|table)\b)/i.test(text.slice(0, 200))
  ) {
    throw new EvenhandError(
      "invalid-input",
      `${source} is not a table that can be read. Save it as .xlsx or CSV.`,
    );
  }
  return splitText(text, source);
}

async function readBytes(bytes: Uint8Array, source: string, sheet: string | undefined): Promise<Table> {
  checkTableBytes(bytes.length, source);
  if (opensWith(bytes, "PK\x03\x04")) {
    const { readWorkbook } = await import("./read-workbook.ts");
    return readWorkbook(bytes, source, sheet);
  }
  if (opensWith(bytes, "\xd0\xcf\x11\xe0")) {
    const message = `${source} is an old .xls file, or has a password. Save it as .xlsx without a password, or as CSV.`;
    throw new EvenhandError("invalid-input", message);
  }
  const { text, notices } = decodeTableText(bytes, source);
  const table = readText(text, source);
  return { ...table, notices: [...notices, ...table.notices] };
}

function tidied(table: Table, source: string): Table {
  let width = 0;
  const rows = table.rows.flatMap(({ line, cells: raw }) => {
    const cells = raw.map(tidyCell);
    const filled = cells.findLastIndex((cell) => cell !== "") + 1;
    width = Math.max(width, filled);
    const isRule = cells.every((cell) => /^(:?[-=]{3,}:?)?$/.test(cell));
    return isRule ? [] : [{ line, cells }];
  });
  if (rows.length === 0) throw new EvenhandError("invalid-input", `${source} is empty.`);
  checkTableSize(rows.length, rows.length * width, source);
  if (width > LIMITS.tableColumns)
    throw new EvenhandError(
      "too-large",
      `${source} has more than ${LIMITS.tableColumns.toLocaleString("en")} columns.`,
    );
  for (const { cells } of rows) {
    while (cells.length < width) cells.push("");
    cells.length = width;
  }
  return { ...table, rows };
}

/** CSV, TSV, a plain list or an .xlsx workbook, told apart by content. Runs in a browser too. */
export async function readTable(source: TableSource): Promise<Table> {
  if ("bytes" in source) return tidied(await readBytes(source.bytes, source.name, source.sheet), source.name);
  checkTableBytes(new TextEncoder().encode(source.pasted).length, PASTED);
  return tidied(readText(source.pasted, PASTED), PASTED);
}
