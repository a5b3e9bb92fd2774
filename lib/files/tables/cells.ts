/** One line of text without what nobody sees, nor the marks that keep a spreadsheet from running it. */
export function tidyCell(cell: string): string {
  if (/^\w*$/.test(cell)) return cell;
  return cell
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .trim()
    .replace(/^'(?=[\t\r\n]|[\s']*[=+\-@＝＋－＠])|(?<=[;\t\r\n])'(?=["']*[=+\-@＝＋－＠])/g, "")
    .replace(/^="([^"]*)"$/, "$1")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** Without case, accents or punctuation. */
export function looseKey(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}#%]+/gu, " ")
    .trim();
}

/** "7", "7.0" or "0,5". No count, share or rank is written with a thousands separator. */
export function readNumber(cell: string): number | null {
  const digits = cell.length > 30 ? "" : cell.normalize("NFKC").replace(/^'/, "").replace("−", "-");
  return /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits.replace(",", ".")) : null;
}

export function isNumber(cell: string): boolean {
  return readNumber(cell.replace(/ ?%$/, "")) !== null;
}

export function holdsEmail(cell: string): boolean {
  return /[^\s@]@[^\s@]+\.[^\s@]/.test(cell);
}

export function isDate(cell: string): boolean {
  return /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}\b|^\d{1,2}:\d\d(:\d\d)?( ?[ap]m)?$/i.test(cell);
}

/** What no heading and no name looks like. */
export function isValue(cell: string): boolean {
  return isNumber(cell) || holdsEmail(cell) || isDate(cell);
}

/** The ways of writing "nothing here". */
export function isNothing(cell: string): boolean {
  return /^([-–—?.]*|#?n\/?a|none|null|nan)$/i.test(cell);
}

/** Without the bullet, tick box or number that opens a line of a typed list. */
export function withoutBullet(cell: string): string {
  return cell.replace(/^(?:[-*–] |[•◦▪‣·☐☑✓] ?|\d{1,4}[.)] )?(?:\[[ x]?\] )?(?=\S)/i, "");
}

/** A, B, ... Z, AA. */
export function columnLetter(column: number): string {
  return (
    (column < 26 ? "" : columnLetter(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}
