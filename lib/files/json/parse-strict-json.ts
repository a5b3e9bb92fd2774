import { EvenhandError } from "../../common/error.ts";
import { LIMITS } from "../../common/limits.ts";
import { placeIn } from "../decode-text.ts";
import { parseJson } from "./parse-json.ts";

type Mark = "open" | "close" | "key";

function closingQuote(text: string, opening: number): number {
  let offset = opening + 1;
  while (offset < text.length && text[offset] !== '"') offset += text[offset] === "\\" ? 2 : 1;
  return offset;
}

/** Visits the brackets and the keys, each with the offsets of its first and last character. */
function scan(text: string, visit: (mark: Mark, first: number, last: number) => void): void {
  let [first, last] = [0, 0];
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') {
      first = offset;
      last = offset = closingQuote(text, offset);
    } else if (character === ":") visit("key", first, last);
    else if (character === "{" || character === "[") visit("open", offset, offset);
    else if (character === "}" || character === "]") visit("close", offset, offset);
  }
}

function refuseFloods(text: string, source: string): void {
  let [depth, parts] = [0, 0];
  scan(text, (mark) => {
    if (mark === "close") depth--;
    else if (++parts > LIMITS.jsonParts) {
      throw new EvenhandError(
        "too-large",
        `${source} holds more than ${LIMITS.jsonParts / 1e6} million lists, objects and keys.`,
      );
    }
    if (mark === "open" && ++depth > LIMITS.jsonDepth) {
      throw new EvenhandError("too-large", `${source} is nested more than ${LIMITS.jsonDepth} levels deep.`);
    }
  });
}

function refuseRepeatedKeys(text: string, source: string): void {
  const open: (Set<unknown> | undefined)[] = [];
  scan(text, (mark, first, last) => {
    if (mark === "open") return void open.push(undefined);
    if (mark === "close") return void open.pop();
    const keys = (open[open.length - 1] ??= new Set());
    if (keys.size === keys.add(JSON.parse(text.slice(first, last + 1))).size) {
      throw new EvenhandError(
        "invalid-input",
        `${source} repeats a key at ${placeIn(text, first)}, so it can be read in two ways.`,
      );
    }
  });
}

/** For files from someone who may want to deceive. A repeated key could show a reader one value and a program another. */
export function parseStrictJson(text: string, source: string): unknown {
  refuseFloods(text, source);
  const value = parseJson(text, source);
  refuseRepeatedKeys(text, source);
  return value;
}
