import { z } from "zod";
import { describeValue } from "../common/describe.ts";
import { EvenhandError } from "../common/error.ts";
import { LIMITS } from "../common/limits.ts";
import {
  DEFAULT_MECHANISM,
  MECHANISM_NAMES,
  type MechanismName,
  mechanismNamed,
  namesOfThose,
  unknownMechanism,
} from "./mechanisms/list.ts";
import type { Options, QuotaChoice } from "./mechanisms/mechanism.ts";
import { SHARE_RANGE } from "./mechanisms/parts/share-quotas.ts";
import { checkSize } from "./rule.ts";

/** Chores by name, most willing first. An inner list is a tie, and chores left out tie for last. */
export type NamedRanking = readonly (string | readonly string[])[];

export interface Member {
  name: string;
  /** Without one, all chores tie. */
  ranking?: NamedRanking | null;
  /** Her part beside the others', such as 0.5 for half-time. By default 1. */
  share?: number;
}

export interface Chore {
  name: string;
  /** How long one person takes over it. By default the lower median of those given. */
  minutes?: number | null;
  /** For "fitted-pick": how many different members do it together, or all who can. By default 1. */
  people?: number | "everyone" | null;
  /** For "fitted-pick": the members who can do it. By default anybody. */
  only?: readonly string[] | null;
}

/** With no type argument its chores are names, so a program that reads them as such keeps compiling. */
export interface AllocateInput<Entry extends string | Chore = string> {
  /** By default "consecutive-pick". */
  mechanism?: MechanismName;
  chores: readonly Entry[];
  members: readonly Member[];
  /** 64 hex digits, in either case. */
  seed: string;
  /** For "consecutive-pick": how many chores each turn takes. By default "fairest". */
  quotas?: QuotaChoice;
  /** For "random-decline": how many chores each member declines. By default the paper's K. */
  decline?: number;
  /** For "rotating-pick": also give all n splits, to be worked through in turn. By default false. */
  rota?: boolean;
}

/** Each option, with the value that only spells out its default and so may stay when the mechanism is switched. */
export const IDLE_OPTIONS: Record<keyof Options, unknown> = { quotas: "fairest", decline: null, rota: false };

interface Complaint {
  error: (issue: z.core.$ZodRawIssue) => string;
}

function mustBe(expected: string): Complaint {
  return {
    error: ({ input }): string =>
      input === undefined
        ? `is missing. It must be ${expected}`
        : `must be ${expected}, not ${describeValue(input)}`,
  };
}

function objectOf<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape).join(", ");
  return z.strictObject(shape, {
    error: (issue): string =>
      issue.code === "unrecognized_keys"
        ? `has the unknown key ${describeValue(issue.keys[0])}. Its keys can be: ${keys}`
        : mustBe(`an object (${keys})`).error(issue),
  });
}

/** A list whose entries are checked elsewhere. */
function unwalkedList<List>(expected: string): z.ZodType<List> {
  return z.custom<List>(Array.isArray, mustBe(expected));
}

const envelopeSchema = objectOf({
  mechanism: z
    .enum(MECHANISM_NAMES, { error: ({ input }): string => unknownMechanism(input).message })
    .default(DEFAULT_MECHANISM),
  chores: unwalkedList<unknown[]>("a list of names"),
  members: unwalkedList<unknown[]>("a list of members"),
  seed: z
    .string(mustBe("a string of 64 hex digits"))
    .length(64, { error: ({ input }): string => `must be 64 hex digits long, not ${String(input).length}` })
    .regex(/^[0-9a-f]*$/i, {
      error: ({ input }): string =>
        `must be hex digits (0-9, a-f), but holds ${describeValue(/[^0-9a-f]/iu.exec(String(input))?.[0])}`,
    })
    .toLowerCase(),
  // What an option may hold can depend on the size of the round, so planRule checks them.
  quotas: z.custom<QuotaChoice>().optional(),
  decline: z.custom<number>().optional(),
  rota: z.custom<boolean>().optional(),
});

const nameSchema = z.string(mustBe("a name in quotes")).min(1, "is empty");

const inRange = mustBe(`a number from ${SHARE_RANGE.least} to ${SHARE_RANGE.most}`);
const shareSchema = z.number(inRange).min(SHARE_RANGE.least, inRange).max(SHARE_RANGE.most, inRange);

const wholeMinutes = mustBe(`a whole number from 1 to ${LIMITS.minutesPerChore}`);

const choreSchema = objectOf({
  name: nameSchema,
  minutes: z.int(wholeMinutes).min(1, wholeMinutes).max(LIMITS.minutesPerChore, wholeMinutes).nullish(),
  people: z
    .custom<number | "everyone">(
      (people) => people === "everyone" || (Number.isInteger(people) && (people as number) >= 1),
      mustBe('a whole number from 1, or "everyone"'),
    )
    .nullish(),
  // These lists can be as long as the rankings, so indexChores checks them as it reads them.
  only: unwalkedList<string[]>("a list of members' names").nullish(),
});

const listsSchema = z.object({
  members: z.array(
    // Rankings are nearly all of the input, so indexRankings checks them in the pass that it makes anyway.
    objectOf({
      name: nameSchema,
      ranking: unwalkedList<NamedRanking>("a list of chores").nullish(),
      share: shareSchema.optional(),
    }),
  ),
});

function parse<Output>(schema: z.ZodType<Output>, input: unknown, at: PropertyKey[] = []): Output {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;

  // A misspelt key also makes the right one go missing; the misspelling is the cause.
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  const field = z.core.toDotPath([...at, ...issue.path]);
  if (field === "") throw new EvenhandError("invalid-input", `The input ${issue.message}.`);
  if (field === "mechanism") throw new EvenhandError("unknown-mechanism", issue.message, field);
  if (field === "seed") throw new EvenhandError("invalid-seed", `The seed ${issue.message}.`, field);
  throw new EvenhandError("invalid-input", `The input's ${field} ${issue.message}.`, field);
}

/** A union would blame both of its branches, where the entry's type says which one was meant. */
function parseChore(entry: unknown, place: number): string | Chore {
  if (typeof entry === "string" && entry !== "") return entry;
  const isObject = typeof entry === "object" && entry !== null && !Array.isArray(entry);
  return parse<string | Chore>(isObject ? choreSchema : nameSchema, entry, ["chores", place]);
}

export function choreName(chore: string | Chore): string {
  return typeof chore === "string" ? chore : chore.name;
}

function checkDistinct(field: "chores" | "members", names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) {
      throw new EvenhandError("duplicate-name", `Two ${field} are called ${describeValue(name)}.`, field);
    }
    seen.add(name);
  }
}

function checkBelongs(option: keyof Options, mechanism: MechanismName): void {
  if (mechanismNamed(mechanism).option === option) return;
  const message = `The option "${option}" is for ${namesOfThose((other) => other.option === option)} only, but the mechanism is ${mechanism}.`;
  throw new EvenhandError(`invalid-${option}`, message, option);
}

/** Checks all but what is inside the rankings, the options and the lists of who can do a chore. */
export function parseAllocateInput(
  input: unknown,
): AllocateInput<string | Chore> & { mechanism: MechanismName } {
  const envelope = parse(envelopeSchema, input);
  checkSize(envelope.members.length, envelope.chores.length);
  const chores = Array.from(envelope.chores, parseChore);
  const { members } = parse(listsSchema, envelope);
  checkDistinct("chores", chores.map(choreName));
  checkDistinct(
    "members",
    members.map(({ name }) => name),
  );

  for (const [option, idle] of Object.entries(IDLE_OPTIONS) as [keyof Options, unknown][]) {
    if ((envelope[option] ?? idle) !== idle) checkBelongs(option, envelope.mechanism);
  }
  return { ...envelope, chores, members };
}
