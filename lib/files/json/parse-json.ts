import { EvenhandError } from "../../common/error.ts";
import { placeIn } from "../decode-text.ts";
import { findJsonFault } from "./find-json-fault.ts";

function describeFound(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return "the end of the file";
  const character = String.fromCodePoint(code);
  if (character === "\n" || character === "\r") return "the end of the line";
  if (character === '"') return "a quote";
  const isInvisible = /[\p{C}\p{Z}]/u.test(character);
  return isInvisible
    ? `the character U+${code.toString(16).toUpperCase().padStart(4, "0")}`
    : `"${character}"`;
}

/** `JSON.parse`, with errors that name the place. `source` names the file. */
export function parseJson(text: string, source: string): unknown {
  if (text.trim() === "") throw new EvenhandError("invalid-input", `${source} is empty.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = findJsonFault(text);
    if (fault === null) throw error;
    const { offset, expected } = fault;
    const message = `${source} is not valid JSON at ${placeIn(text, offset)}: expected ${expected}, found ${describeFound(text, offset)}.`;
    throw new EvenhandError("invalid-input", message);
  }
}
