import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { lineSchema, nameKey, parseInput } from "../input.ts";
import { LIMITS } from "../limits.ts";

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

const SHOWN_NAMES = 5;
const SHOWN_CHARACTERS = 30;
const collator = new Intl.Collator("en", { numeric: true });

/** "Room 2" before "Room 10", and "Émile" beside "Emma", whatever the database's locale. */
export function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}

export function parseName(kind: Kind, input: unknown): Named {
  const { name } = parseInput(z.object({ name: lineSchema(`A ${kind}'s name`) }), input);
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
  present: { nameKey: string | null }[],
  field: string = "names",
): Named[] {
  const missing = `Enter at least one ${kind}.`;
  const { names } = parseInput(z.object({ names: z.array(z.string(), missing).min(1, missing) }), input);
  assertRoom(kind, present.length + names.length, field);

  const schema = lineSchema(`A ${kind}'s name`);
  const added = names.map((typed): Named => {
    const parsed = schema.safeParse(typed);
    if (parsed.success) return { name: parsed.data, nameKey: nameKey(parsed.data) };
    const message = `${parsed.error.issues[0]?.message} Look at “${typed.slice(0, SHOWN_CHARACTERS)}…”.`;
    throw new EvenhandError("invalid-input", message, field);
  });

  const presentKeys = new Set(present.map((entry) => entry.nameKey));
  const known = added.filter((entry) => presentKeys.has(entry.nameKey));
  refuseRepeats(kind, known, "Already on the list", field);
  const firstOfKey = new Map(added.toReversed().map((entry) => [entry.nameKey, entry]));
  const repeated = added.filter((entry) => firstOfKey.get(entry.nameKey) !== entry);
  refuseRepeats(kind, repeated, "Entered more than once", field);
  return added;
}

/** Checks whole entries that are to join a list: `input` holds them under "chores" or "members". */
export function parseNewEntries<Details>(
  kind: Kind,
  input: unknown,
  present: { nameKey: string | null }[],
  detailsSchema: z.ZodType<Details>,
): (Named & Details)[] {
  const field = `${kind}s`;
  const missing = `Enter at least one ${kind}.`;
  const entry = z.looseObject({ name: z.string(`A ${kind}'s name is missing.`) }, `A ${kind} needs a name.`);
  const entries =
    parseInput(z.object({ [field]: z.array(entry, missing).min(1, missing) }), input)[field] ?? [];
  const names = entries.map(({ name }) => name);
  return parseNewNames(kind, { names }, present, field).map((named, index) => {
    const details = detailsSchema.safeParse(entries[index]);
    if (details.success) return { ...named, ...details.data };
    const message = `${details.error.issues[0]?.message} Look at “${named.name}”.`;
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
