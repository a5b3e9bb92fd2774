export interface JsonFault {
  offset: number;
  expected: string;
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/**
 * Where a text stops being JSON, or null if it never does. `JSON.parse` cannot say: it gives no position
 * for the commonest slip, a comma before "]", and each engine words its errors differently.
 */
export function findJsonFault(text: string): JsonFault | null {
  const closers: string[] = [];
  let offset = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  }

  function take(character: string): boolean {
    skip(SPACE);
    if (text[offset] !== character) return false;
    offset++;
    return true;
  }

  function fault(expected: string): JsonFault {
    return { offset, expected };
  }

  function restOfString(): JsonFault | null {
    do skip(PLAIN_TEXT);
    while (skip(ESCAPE));
    if (text[offset] === "\\") return fault("an escape such as \\n, or \\\\ for a backslash");
    if (text[offset] !== '"') return fault("a closing quote");
    offset++;
    return null;
  }

  function key(): JsonFault | null {
    if (!take('"')) return fault("a key in straight double quotes");
    return restOfString() ?? (take(":") ? null : fault("a colon"));
  }

  function scalar(): JsonFault | null {
    if (take('"')) return restOfString();
    return skip(LITERAL) ? null : fault("a value (text goes in straight double quotes)");
  }

  // One value a pass, with a stack in place of recursion, so that no depth of nesting overflows.
  for (;;) {
    const keyFault = closers.at(-1) === "}" ? key() : null;
    if (keyFault) return keyFault;

    const closer = take("{") ? "}" : take("[") ? "]" : null;
    if (closer === null) {
      const scalarFault = scalar();
      if (scalarFault) return scalarFault;
    } else if (!take(closer)) {
      closers.push(closer);
      continue;
    }

    while (closers.length > 0 && take(closers.at(-1)!)) closers.pop();
    if (closers.length === 0) break;
    if (!take(",")) return fault(`a comma or "${closers.at(-1)}"`);
    skip(SPACE);
    if (text[offset] === closers.at(-1)) return fault("another entry after the comma");
  }
  skip(SPACE);
  return offset === text.length ? null : fault("the end of the file");
}
