import { randomBytes } from "node:crypto";
import { Command } from "commander";
import { allocate, type Allocation, type Assignment } from "../allocation/allocate.ts";
import { type AllocateInput, IDLE_OPTIONS } from "../allocation/allocate-input.ts";
import { MECHANISM_NAMES, MECHANISMS } from "../allocation/mechanisms/list.ts";
import type { Guarantee } from "../allocation/types.ts";
import { printable } from "../common/describe.ts";
import { EvenhandError } from "../common/error.ts";
import type { FileFlags } from "../files/rankings/read-round-file.ts";
import { hasNoMembers, readRoundInput, withRoundFile } from "./round-input.ts";

interface Flags extends FileFlags {
  members?: string;
  mechanism?: string;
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

async function readInput(path: string, flags: Flags): Promise<AllocateInput> {
  const file = await readRoundInput(path, flags);
  if (flags.mechanism !== undefined) {
    // Trying a file under another mechanism should not mean editing its options out first.
    const kept = MECHANISMS.find(({ name }) => name === flags.mechanism)?.option;
    for (const option of Object.keys(IDLE_OPTIONS)) if (option !== kept) file[option] = undefined;
  }
  for (const key of ["mechanism", "seed", "quotas", "decline", "rota"] as const)
    file[key] = flags[key] ?? file[key];
  file.seed ??= randomBytes(32).toString("hex");
  // `allocate` checks every part of it.
  return { ...file, members: membersOf(file, flags.members, path) } as AllocateInput;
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

function listSplit(assignments: Assignment[]): string[] {
  return assignments.flatMap(({ member, chores }) => [
    member,
    ...(chores.length === 0 ? ["(no chores)"] : chores).map((chore) => `  ${chore}`),
  ]);
}

function listRota(rota: Assignment[][]): string[] {
  return rota.flatMap((split, index) => [
    `Split ${index + 1} of ${rota.length}`,
    ...listSplit(split).map((line) => `  ${line}`),
    "",
  ]);
}

function describeGuarantee({ guarantee, rota }: Allocation): string {
  const honesty =
    rota === undefined
      ? HONESTY[guarantee.strategyproof]
      : "Over the whole rota, lying about a ranking never pays.";
  return `${honesty} ${describeBound(guarantee)}`;
}

function report(allocation: Allocation, seed: string): string {
  const { mechanism, assignments, order, quotas, decline, rota } = allocation;
  return [
    ...(rota === undefined ? [...listSplit(assignments), ""] : listRota(rota)),
    `Mechanism  ${mechanism}`,
    `Order      ${order.join(", ")}`,
    ...(quotas === undefined ? [] : [`Quotas     ${quotas.join(", ")}`]),
    ...(decline === undefined ? [] : [`Decline    ${decline} each`]),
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
    `${flags.json ? JSON.stringify({ ...allocation, seed }, null, 2) : report(allocation, seed)}\n`,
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
