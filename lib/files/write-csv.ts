import { stringify } from "csv-stringify/sync";

const BYTE_ORDER_MARK = "\uFEFF";
/** What opens a formula, with the full-width forms that East Asian spreadsheets take for the same. */
const SIGN = "[=+\\-@＝＋－＠]";
/** Apostrophes before the sign get one more, so that two different texts never come out alike. */
const OPENS_CELL = new RegExp(`^(?=[\\t\\r\\n]|[\\s']*${SIGN})`, "u");
/** Where lists are separated by semicolons, Excel cuts the line there, and so starts a cell inside ours. */
const OPENS_CUT_CELL = new RegExp(`(?<=[;\\t\\r\\n])(?=["']*${SIGN})`, "gu");

/** Puts an apostrophe wherever a spreadsheet could start to read a formula. */
export function defuseFormulas(text: string): string {
  return text.replace(OPENS_CUT_CELL, "'").replace(OPENS_CELL, "'");
}

/** RFC 4180, with the byte-order mark without which Excel garbles accents. */
export function writeCsv(rows: (string | number | null)[][]): string {
  const options = { record_delimiter: "\r\n", quoted_match: /[;\t\r\n]/u, cast: { string: defuseFormulas } };
  return BYTE_ORDER_MARK + stringify(rows, options);
}
