import { EvenhandError } from "../../common/error.ts";
import { LIMITS } from "../../common/limits.ts";

export interface Row {
  /** From 1, as an editor or a spreadsheet numbers it. */
  line: number;
  cells: string[];
}

/** Rows are never blank and all of one width, and cells are tidied. */
export interface Table {
  rows: Row[];
  notices: string[];
  /** For a workbook: the sheets that hold something, and the one that was read. */
  sheets?: { names: string[]; chosen: string };
}

export interface Layout<Field extends string> {
  /** An index into the rows. It and the rows above it are not data. */
  headerRow: number | null;
  columns: Partial<Record<Field, number>>;
  /** Set when the guess is one of several that fit. */
  ambiguity?: string;
}

export interface Problem {
  line: number;
  message: string;
}

export interface Reading<Item> {
  items: Item[];
  problems: Problem[];
  notices: string[];
}

export function checkTableBytes(byteCount: number, source: string): void {
  if (byteCount > LIMITS.tableBytes) {
    const message = `${source} is larger than the limit of ${LIMITS.tableBytes / 2 ** 20} MB.`;
    throw new EvenhandError("too-large", message);
  }
}

export function checkTableSize(rowCount: number, cellCount: number, source: string): void {
  if (rowCount > LIMITS.tableRows || cellCount > LIMITS.tableCells) {
    const message = `${source} spans more than ${LIMITS.tableRows.toLocaleString("en")} rows or ${LIMITS.tableCells / 1e6} million cells. Delete the rows and columns that are not needed.`;
    throw new EvenhandError("too-large", message);
  }
}
