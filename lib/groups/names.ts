import { z } from "zod";
import { EvenhandError } from "../common/error.ts";
import {
  lineSchema,
  mendLine,
  nameKey,
  parseInput,
  showsNothing,
  tidyLine,
  visibleLineSchema,
} from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";
import { lookalikesIn, lookKeys } from "../files/lookalikes.ts";
import { type KeysOf, spellingKeys } from "../files/names.ts";

const LISTS = {
  chore: {
    limit: LIMITS.choresPerGroup,
    advice: "Remove the repeat, or tell them apart by a day or a room.",
  },
  member: { limit: LIMITS.membersPerGroup, advice: "Remove the repeat, or tell them apart by an initial." },
} as const;

type Kind = keyof typeof LISTS;

export interface Named {
  name: string;
  nameKey: string;
}

interface Rules {
  schemaFor: typeof lineSchema;
  keysOf: KeysOf;
}

const AS_SEEN: Rules = { schemaFor: visibleLineSchema, keysOf: lookKeys };
/** For the rows of an import, which may name stored entries that would be refused today. */
export const AS_SPELLED: Rules = { schemaFor: lineSchema, keysOf: spellingKeys };

const SHOWN_NAMES = 5;
const SHOWN_CHARACTERS = 30;
const collator = new Intl.Collator("en", { numeric: true });

/** "Room 2" before "Room 10", and "Émile" beside "Emma", whatever the database's locale. */
export function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}

export function parseName(kind: Kind, input: unknown): Named {
  const { name } = parseInput(z.object({ name: visibleLineSchema(`A ${kind}'s name`) }), input);
  return { name, nameKey: nameKey(name) };
}

export function assertRoom(kind: Kind, total: number, field?: string): void {
  const { limit } = LISTS[kind];
  if (total <= limit) return;
  const message = `A group can have ${limit.toLocaleString("en")} ${kind}s at most, and this would make ${total.toLocaleString("en")}.`;
  throw new EvenhandError("too-large", message, field);
}

/** Checks names that are to join a list. One bad name refuses them all, so the form can be sent again. */
export function parseNewNames(
  kind: Kind,
  input: unknown,
  present: { name: string }[],
  field: string = "names",
  { schemaFor, keysOf }: Rules = AS_SEEN,
): Named[] {
  const missing = `Enter at least one ${kind}.`;
  const { names } = parseInput(z.object({ names: z.array(z.string(), missing).min(1, missing) }), input);
  assertRoom(kind, present.length + names.length, field);

  const schema = schemaFor(`A ${kind}'s name`);
  const added = names.map((typed, index): Named => {
    const parsed = schema.safeParse(typed);
    if (parsed.success) return { name: parsed.data, nameKey: nameKey(parsed.data) };
    const opening = mendLine(typed.slice(0, SHOWN_CHARACTERS), "");
    const place = opening ? `“${opening}…”` : `number ${index + 1} in the list`;
    const message = `${parsed.error.issues[0]?.message} Look at ${place}.`;
    throw new EvenhandError("invalid-input", message, field);
  });

  const presentKeys = new Set(present.flatMap(({ name }) => keysOf(name)));
  const known: Named[] = [];
  const repeated: Named[] = [];
  const addedKeys = new Set<string>();
  for (const entry of added) {
    const keys = keysOf(entry.name);
    if (keys.some((key) => presentKeys.has(key))) known.push(entry);
    if (keys.some((key) => addedKeys.has(key))) repeated.push(entry);
    for (const key of keys) addedKeys.add(key);
  }
  refuseRepeats(kind, known, "Already on the list", field);
  refuseRepeats(kind, repeated, "Entered more than once", field);
  return added;
}

/** Checks whole entries that are to join a list: `input` holds them under "chores" or "members". */
export function parseNewEntries<Details>(
  kind: Kind,
  input: unknown,
  present: { name: string }[],
  detailsSchema: z.ZodType<Details>,
  rules: Rules = AS_SEEN,
): (Named & Details)[] {
  const field = `${kind}s`;
  const missing = `Enter at least one ${kind}.`;
  const entry = z.looseObject({ name: z.string(`A ${kind}'s name is missing.`) }, `A ${kind} needs a name.`);
  const entries =
    parseInput(z.object({ [field]: z.array(entry, missing).min(1, missing) }), input)[field] ?? [];
  const names = entries.map(({ name }) => name);
  return parseNewNames(kind, { names }, present, field, rules).map((named, index) => {
    const details = detailsSchema.safeParse(entries[index]);
    if (details.success) return { ...named, ...details.data };
    const message = `${details.error.issues[0]?.message} Look at “${mendLine(named.name, "")}”.`;
    throw new EvenhandError("invalid-input", message, field);
  });
}

function refuseRepeats(kind: Kind, repeats: Named[], problem: string, field: string): void {
  const names = [...new Set(repeats.map(({ name }) => `“${name}”`))];
  if (names.length === 0) return;
  const rest = names.length > SHOWN_NAMES ? ` and ${names.length - SHOWN_NAMES} more` : "";
  const message = `${problem}: ${names.slice(0, SHOWN_NAMES).join(", ")}${rest}. ${LISTS[kind].advice} Nothing was added.`;
  throw new EvenhandError("duplicate-name", message, field);
}

export function nameTaken(kind: Kind, name: string): EvenhandError {
  return new EvenhandError("duplicate-name", `There is already a ${kind} called “${name}”.`, "name");
}

/** Why people cannot rely on a stored name. Only names stored before these checks can have a fault. */
export type NameFault = "blank" | "garbled" | "twin";

/** By id. Garbled is a name with a tower of accents, or with controls that can turn text round. */
export function nameFaults(list: readonly { id: string; name: string }[]): Map<string, NameFault> {
  const lookalikesOf = lookalikesIn(list);
  const faults = new Map<string, NameFault>();
  for (const { id, name } of list) {
    if (showsNothing(name)) faults.set(id, "blank");
    else if (lookalikesOf(name).length > 1) faults.set(id, "twin");
    else if (/[\u202a-\u202e\u2066-\u2069]/u.test(name) || mendLine(name, "") !== tidyLine(name))
      faults.set(id, "garbled");
  }
  return faults;
}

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
