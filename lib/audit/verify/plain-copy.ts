import { printable } from "../../common/describe.ts";
import { LIMITS } from "../../common/limits.ts";

/** No part of a record comes near any of these. */
const DEEPEST = 12;
const LONGEST_TEXT = 10_000;
const LONGEST_LIST = 2 * LIMITS.choresPerRound;

export type Path = readonly PropertyKey[];

/** A value that is not what it should be. The message says where and why. */
export class Unreadable extends Error {
  readonly #brand: undefined;

  /** Unlike `instanceof`, this runs no code of the caller's, whatever she threw. */
  static is(error: unknown): error is Unreadable {
    return typeof error === "object" && error !== null && #brand in error;
  }

  constructor(path: Path, problem: string) {
    const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 40)}`));
    const place = path.length === 0 ? "The file" : steps.join("").replace(/^\./, "");
    super(printable(`${place} ${problem}.`));
  }
}

/**
 * Copies untrusted input into plain JSON values, reading each once, so that every check sees the same data.
 * Its bounds stop cycles and floods before Zod, which would list every fault, gets to them.
 */
export function plainCopy(input: unknown, at: Path, mostValues: number): unknown {
  const path = [...at];
  let values = 0;

  function copyChild(key: string | number, value: unknown): unknown {
    path.push(key);
    // Zod passes over this key in silence, and it would then escape the fingerprint.
    if (key === "__proto__") throw new Unreadable(path, "does not belong there");
    const copied = copy(value);
    path.pop();
    return copied;
  }

  function copyObject(value: object): unknown {
    if (path.length > DEEPEST) throw new Unreadable(path, "is nested too deeply");
    if (Array.isArray(value)) {
      const { length } = value;
      if (length > LONGEST_LIST) throw new Unreadable(path, "is too long a list");
      return Array.from({ length }, (_, index) => copyChild(index, value[index]));
    }
    if (ArrayBuffer.isView(value)) throw new Unreadable(path, "is raw bytes, not parsed JSON");
    const entries = Object.entries(value).filter(([, child]) => child !== undefined);
    if (entries.length > LONGEST_LIST) throw new Unreadable(path, "has too many keys");
    return Object.fromEntries(entries.map(([key, child]) => [key, copyChild(key, child)]));
  }

  function copy(value: unknown): unknown {
    if (++values > mostValues) throw new Unreadable(at, "holds more than the largest round could");
    if (value === null || typeof value === "boolean" || Number.isFinite(value)) return value;
    if (typeof value === "object") return copyObject(value);
    if (typeof value !== "string") throw new Unreadable(path, "is not a JSON value");
    if (value.length > LONGEST_TEXT) throw new Unreadable(path, "is too long a text");
    // Canonical JSON has no form for half a surrogate pair.
    if (/\p{Cs}/u.test(value)) throw new Unreadable(path, "is not valid Unicode");
    return value;
  }

  return copy(input);
}
