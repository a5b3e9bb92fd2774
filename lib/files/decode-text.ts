import { EvenhandError } from "../common/error.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Enough of a file's opening to meet some ASCII punctuation, whatever its language. */
const SNIFFED_BYTES = 1024;

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // Without a mark, UTF-16 shows in the zero half of each ASCII character. UTF-8 text holds no zero.
  let evenZeros = 0;
  let oddZeros = 0;
  for (const [place, byte] of bytes.subarray(0, SNIFFED_BYTES).entries()) {
    if (byte === 0 && place % 2 === 0) evenZeros++;
    else if (byte === 0) oddZeros++;
  }
  if (4 * Math.max(evenZeros, oddZeros) < Math.min(bytes.length, SNIFFED_BYTES)) return "utf-8";
  return oddZeros > evenZeros ? "utf-16le" : "utf-16be";
}

/** The line and column, both from 1, as an editor shows them. */
export function placeIn(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (const lineEnd of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = lineEnd.index + lineEnd[0].length;
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}

function isWellEncoded(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page cannot be
 * told from another by its bytes, so it is refused rather than guessed. `source` names the file in errors.
 */
export function decodeText(bytes: Uint8Array, source: string): string {
  const encoding = encodingOf(bytes);
  // A tool that adds a mark without looking for one leaves two; the decoder drops only the first.
  const text = new TextDecoder(encoding).decode(bytes).replace(/^\uFEFF+/, "");
  if (text.includes("\0")) {
    throw new EvenhandError("invalid-input", `${source} is not a text file in UTF-8 or UTF-16.`);
  }
  const replaced = text.indexOf("\uFFFD");
  if (replaced !== -1 && !isWellEncoded(bytes, encoding)) {
    const message = `${source} has a character that is not ${encoding.toUpperCase()} at ${placeIn(text, replaced)}. Save the file as UTF-8.`;
    throw new EvenhandError("invalid-input", message);
  }
  return text;
}

/** Bytes 0x80 to 0x9F. Node 20's decoder reads them as Latin-1 control codes, where browsers do not. */
const WINDOWS_1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
/** What other alphabets, and the old Mac and DOS code pages, look like when read as Windows-1252. */
const GARBLED = /\uFFFD|[¡-ÿ]{4}|¨[¡-ÿ]|[a-z][ŽŠŸƒ†‡ˆ‰]|[a-z][‚„][a-z]|[ƒ‚][\u0080-\uFFFF]/;

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!);
}

/** As `decodeText`, but a spreadsheet's plain "CSV" is Windows-1252 in much of the world, so that is tried too. */
export function decodeTableText(bytes: Uint8Array, source: string): { text: string; notices: string[] } {
  const isLegacy =
    encodingOf(bytes) === "utf-8" &&
    !isWellEncoded(bytes, "utf-8") &&
    !(bytes[0] === 0xef && bytes[1] === 0xbb);
  const legacy = isLegacy ? decodeWindows1252(bytes) : null;
  if (legacy !== null && /[\0-\x08\x0e-\x19]/.test(legacy)) {
    throw new EvenhandError("invalid-input", `${source} is neither text nor an .xlsx workbook.`);
  }
  // The second pattern is UTF-8 after all: a file that mixes the two has no right reading.
  if (legacy === null || GARBLED.test(legacy) || /[ÂÃ][\xa1-\xbf]|â€/.test(legacy)) {
    return { text: decodeText(bytes, source), notices: [] };
  }
  const notice = `${source} is not in UTF-8, so Windows-1252 was assumed. If accents look wrong, save it as "CSV UTF-8".`;
  return { text: legacy, notices: [notice] };
}
