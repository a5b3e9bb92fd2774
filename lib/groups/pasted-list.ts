import { tidyLine } from "../input.ts";

const LINE_BREAK = /[\n\r\v\f\u0085\u2028\u2029]/u;
/** A dash, star or number counts as a marker only before a space, which spares "-18° freezer" and "2.5 kg". */
const MARKER = /^(?:[•◦▪▫‣⁃●○■□·\uF0B7]\s*|(?:[-*+–—]|\d{1,4}[.)])(?:\s+|$))/u;
const CHECKBOX = /^(?:\[[ xX]?\]|[☐☑☒✓✔]\uFE0F?)\s*/u;

/** The entries of a list typed or pasted one a line, without its bullets, numbers and blank lines. */
export function readPastedList(text: string): string[] {
  return text
    .split(LINE_BREAK)
    .map((line) => tidyLine(line).replace(MARKER, "").replace(CHECKBOX, ""))
    .filter((line) => line !== "");
}
