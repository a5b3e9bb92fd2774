import type { z } from "zod";
import { quote } from "../../common/describe.ts";
import { LIMITS } from "../../common/limits.ts";
import { type Receipt, receiptSchema } from "../ballot.ts";
import { FORMAT } from "../hash.ts";
import {
  archiveSchema,
  type FullRecord,
  fullRecordSchema,
  recordSchema,
  type RoundRecord,
} from "../record.ts";
import { type Path, plainCopy, Unreadable } from "./plain-copy.ts";

/** Twice what the largest rota needs. Openings are counted apart. */
const VALUES_IN_RECORD = 2 * (LIMITS.membersPerRota + 10) * LIMITS.choresPerRound;
const VALUES_IN_BALLOT = 4 * LIMITS.choresPerRound;

const KIND_WORDS = {
  record: "a record",
  "full-record": "a full record",
  receipt: "a receipt",
  archive: "an archive",
} as const;

export type Kind = keyof typeof KIND_WORDS;
export type AnyRecord = RoundRecord | FullRecord;
export type Reading<Value> = { value: Value; fault?: undefined } | { value?: undefined; fault: string };

/** Whatever reading a caller's object throws, as from a getter or a revoked proxy, becomes a fault. */
function attempt<Value>(read: () => Value): Reading<Value> {
  try {
    return { value: read() };
  } catch (error) {
    return { fault: Unreadable.is(error) ? error.message : "It cannot be read as JSON data." };
  }
}

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((parent, key) => (parent as Record<PropertyKey, unknown> | null)?.[key], value);
}

/** What a file says that it is. */
export function kindOf(input: unknown): Kind | undefined {
  const kind = attempt(() => valueAt(input, ["kind"])).value;
  return typeof kind === "string" && Object.hasOwn(KIND_WORDS, kind) ? (kind as Kind) : undefined;
}

function newer(path: Path, what: string): Unreadable {
  return new Unreadable(path, `${what}, which this verifier does not know. A newer release of Evenhand may`);
}

/** Kind and format come first: the rest means nothing if they are not the ones expected. */
function fieldsOf(input: unknown, at: Path, expected: Kind, also?: Kind): Record<string, unknown> {
  const kind = kindOf(input);
  if (kind === undefined) {
    const why = typeof input === "object" && input ? "it has no known “kind”" : "it is not a JSON object";
    throw new Unreadable(at, `is not ${KIND_WORDS[expected]} from Evenhand: ${why}`);
  }
  if (kind !== expected && kind !== also) {
    throw new Unreadable(at, `is ${KIND_WORDS[kind]}, not ${KIND_WORDS[expected]}`);
  }
  const fields = { ...(input as Record<string, unknown>) };
  const { format } = fields;
  if (typeof format === "number" && format > FORMAT) throw newer(at, `is in format ${format}`);
  return fields;
}

function describeIssue(issue: z.core.$ZodIssue, value: unknown, at: Path): Unreadable {
  const path = [...at, ...issue.path];
  const found = valueAt(value, issue.path);
  if (issue.code === "unrecognized_keys") return newer(path, `has the key ${quote(issue.keys[0]!)}`);
  if (found === undefined) return new Unreadable(path, "is missing");
  const field = issue.path.slice(-2).join(".");
  if (field === "mechanism.name" && typeof found === "string") return newer(path, `is ${quote(found)}`);
  if (field === "mechanism.version" && typeof found === "number") return newer(path, `is ${found}`);
  return new Unreadable(path, `is malformed (${issue.message.replace(/^Invalid input: |\.$/g, "")})`);
}

function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  at: Path,
  mostValues: number,
): z.output<Schema> {
  const value = plainCopy(input, at, mostValues);
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw describeIssue(parsed.error.issues[0]!, value, at);
  return parsed.data;
}

/** Item by item, so that the first fault ends the work. */
function parseList<Item>(
  list: unknown,
  at: Path,
  longest: number,
  parseItem: (item: unknown, at: Path) => Item,
): Item[] {
  if (!Array.isArray(list)) throw new Unreadable(at, list === undefined ? "is missing" : "is not a list");
  const { length } = list;
  if (length > longest) throw new Unreadable(at, `has more than ${longest} entries`);
  return Array.from({ length }, (_, index) => parseItem(list[index], [...at, index]));
}

export function readRecord(input: unknown): Reading<AnyRecord> {
  return attempt(() => {
    const fields = fieldsOf(input, [], "record", "full-record");
    if (fields.kind === "record") return parse(recordSchema, fields, [], VALUES_IN_RECORD);
    return {
      ...parse(fullRecordSchema, { ...fields, openings: [] }, [], VALUES_IN_RECORD),
      openings: parseList(fields.openings, ["openings"], LIMITS.membersPerRound, (opening, at) =>
        parse(fullRecordSchema.shape.openings.element, opening, at, VALUES_IN_BALLOT),
      ),
    };
  });
}

export function readReceipt(input: unknown): Reading<Receipt> {
  return attempt(() => parse(receiptSchema, fieldsOf(input, [], "receipt"), [], VALUES_IN_BALLOT));
}

export function readArchive(input: unknown): Reading<RoundRecord[]> {
  return attempt(() => {
    const fields = fieldsOf(input, [], "archive");
    parse(archiveSchema, { ...fields, records: [] }, [], VALUES_IN_RECORD);
    return parseList(fields.records, ["records"], LIMITS.recordsPerArchive, (record, at) =>
      parse(recordSchema, fieldsOf(record, at, "record"), at, VALUES_IN_RECORD),
    );
  });
}
