import { randomBytes } from "node:crypto";
import { Command } from "commander";
import { allocate, type Allocation, type Assignment } from "../allocation/allocate.ts";
import type { AllocateInput, Chore } from "../allocation/allocate-input.ts";
import { MECHANISM_NAMES } from "../allocation/mechanisms/list.ts";
import type { Guarantee } from "../allocation/types.ts";
import { printable } from "../common/describe.ts";
import { EvenhandError } from "../common/error.ts";
import { listSplit, listSplits } from "./list-split.ts";
import { hasNoMembers, type InputFlags, readRoundInput, withRoundFile } from "./round-input.ts";

type Input = AllocateInput<string | Chore>;

interface Flags extends InputFlags {
  members?: string;
  seed?: string;
  quotas?: unknown;
  decline?: unknown;
  rota?: boolean;
  json?: boolean;
}

const HONESTY: Record<Guarantee["strategyproof"], string> = {
  always: "Lying about a ranking never pays.",
  "in-expectation": "Lying about a ranking does not pay on average.",
  no: "Lying about a ranking can pay.",
};

const EVENNESS = "Everyone is less than the longest chore away from their target.";

const CONDITION =
  "This holds for a member who ranks honestly and minds equally any chores that she ties or leaves out.";

/** Anything but digits stays text, so that the refusal from `allocate` quotes what was typed. */
function countFlag(text: string): number | string {
  return /^\s*\d+\s*$/.test(text) ? Number(text) : text;
}

function quotasFlag(text: string): (number | string)[] | string {
  return /\d/.test(text)
    ? text
        .trim()
        .split(/\s*,\s*|\s+/)
        .map(countFlag)
    : text;
}

/** The file's members, or those of `--members` when it has none. */
function membersOf(file: Record<string, unknown>, names: string | undefined, path: string): unknown {
  if (hasNoMembers(file) === (names === undefined)) {
    const message =
      names === undefined
        ? `${path} names no members. Say who shares the chores, as in --members "Amara,Björn,Chen".`
        : `${path} has members of its own, so --members does not apply.`;
    throw new EvenhandError("invalid-input", message);
  }
  return (
    names
      ?.split(",")
      .map((name) => ({ name: name.trim() }))
      .filter(({ name }) => name !== "") ?? file.members
  );
}

async function readInput(path: string, flags: Flags): Promise<Input> {
  const file = await readRoundInput(path, flags);
  for (const key of ["seed", "quotas", "decline", "rota"] as const) file[key] = flags[key] ?? file[key];
  file.seed ??= randomBytes(32).toString("hex");
  // `allocate` checks every part of it.
  return { ...file, members: membersOf(file, flags.members, path) } as Input;
}

function describeBound({ fraction, strategyproof }: Guarantee): string {
  if (fraction === null && strategyproof === "always")
    return "With unequal shares, no bound on the load is claimed.";
  if (fraction === null) return "No bound holds for a single draw.";
  const { numerator, denominator } = fraction;
  if (numerator === denominator) return "Nobody's load exceeds their maximin share.";
  const ratio = denominator === 1 ? numerator : `${numerator}/${denominator}`;
  return `Nobody's load exceeds ${ratio} times their maximin share.`;
}

function hasMinutes({ chores }: Input): boolean {
  return chores.some((chore) => typeof chore !== "string" && typeof chore.minutes === "number");
}

function hasTargets(assignments: Assignment[]): boolean {
  return assignments.some(({ target }) => target !== undefined);
}

function describeGuarantee({ guarantee, rota, assignments }: Allocation): string {
  const honesty =
    rota === undefined
      ? HONESTY[guarantee.strategyproof]
      : "Over the whole rota, lying about a ranking never pays.";
  // Where there are targets, they are the bound on a single draw.
  if (hasTargets(assignments) && guarantee.fraction === null) return honesty;
  return `${honesty} ${describeBound(guarantee)}`;
}

function report(allocation: Allocation, seed: string, isTimed: boolean): string {
  const { mechanism, assignments, order, quotas, decline, rota } = allocation;
  return [
    ...listSplits(
      (rota ?? [assignments]).map((split) => listSplit(split, isTimed)),
      rota !== undefined,
    ),
    `Mechanism  ${mechanism}`,
    `Order      ${order.join(", ")}`,
    ...(quotas === undefined ? [] : [`Quotas     ${quotas.join(", ")}`]),
    ...(decline === undefined ? [] : [`Decline    ${decline} each`]),
    ...(hasTargets(assignments) ? [`Time       ${EVENNESS}`] : []),
    `Guarantee  ${describeGuarantee(allocation)}`,
    `Condition  ${CONDITION}`,
    `Seed       ${seed}`,
  ]
    .map(printable)
    .join("\n");
}

async function run(path: string, flags: Flags): Promise<void> {
  const input = await readInput(path, flags);
  const allocation = allocate(input);
  const seed = input.seed.toLowerCase();
  process.stdout.write(
    `${flags.json ? JSON.stringify({ ...allocation, seed }, null, 2) : report(allocation, seed, hasMinutes(input))}\n`,
  );
}

export function allocateCommand(): Command {
  return withRoundFile(new Command("allocate"))
    .description("split the chores in a file, with no server or database")
    .option("--members <names>", 'for a list of chores: who shares them, such as "Amara,Björn,Chen"')
    .option("--mechanism <name>", `${MECHANISM_NAMES.join(", ")} (default: the file's, or the first)`)
    .option("--seed <hex>", "64 hex digits (default: the file's, or a fresh one, which is printed)")
    .option("--quotas <quotas>", "for consecutive-pick: fairest, even, or a list such as 3,2,2", quotasFlag)
    .option("--decline <count>", "for random-decline: how many chores each member declines", countFlag)
    .option("--rota", "for rotating-pick: print the whole rota, as many splits as members")
    .option("--json", "print the result as JSON")
    .action(run);
}
