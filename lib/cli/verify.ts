import { Command } from "commander";
import { minutesOf, splitsOf } from "../allocation/faults.ts";
import { choreFactsOf, targetsOf } from "../allocation/rule.ts";
import { hasMinutes, type TermsChore } from "../audit/terms.ts";
import type { AnyRecord } from "../audit/verify/read.ts";
import { structureFault } from "../audit/verify/structure.ts";
import { type Check, type CheckStatus, verdictOf } from "../audit/verify/verification.ts";
import { type Findings, verifyFiles } from "../audit/verify/verify.ts";
import { countOf, printable } from "../common/describe.ts";
import { parseStrictJson } from "../files/json/parse-strict-json.ts";
import { readTextFile } from "../files/read-text-file.ts";
import { listSplit, listSplits } from "./list-split.ts";

interface Flags {
  receipt?: string;
  earlier?: string;
  result?: boolean;
  json?: boolean;
}

const CHECK_FAILED = 1;

const STATUS_WORDS: Record<CheckStatus, string> = {
  passed: "passed",
  failed: "FAILED",
  "not-possible": "not possible",
};

async function readJson(path: string | undefined): Promise<unknown> {
  return path === undefined ? undefined : parseStrictJson(await readTextFile(path), path);
}

function describeRecords(records: AnyRecord[]): string[] {
  const last = records.at(-1);
  if (!last) return [];
  const { terms, status, endedAt, sequence, fingerprint } = last;
  const round = `${terms.round.name} (record ${sequence}, ${status} ${endedAt})`;
  return [
    `Group        ${terms.group.name}`,
    `Round        ${records.length > 1 ? `${round}, after ${countOf(records.length - 1, "other")}` : round}`,
    `Fingerprint  ${fingerprint}`,
    "",
  ];
}

function describeChore({ name, day, time }: TermsChore): string {
  const when = [day, time].filter(Boolean).join(" ");
  return when === "" ? name : `${name} (${when})`;
}

/** Only once the record's structure is sound does each of its indexes name something. */
function describeResult(record: AnyRecord | undefined): string[] {
  if (record?.status !== "published" || structureFault(record) !== undefined) return [];
  const { terms, order, rota } = record;
  const facts = choreFactsOf(terms.mechanism);
  const targets = targetsOf(terms.mechanism, order);
  const splits = splitsOf(record).map((split) => {
    const holdings = split.map((chores, member) => ({
      member: terms.members[member]!.name,
      chores,
      ...(facts && targets && { minutes: minutesOf(chores, facts), target: targets[member]! }),
    }));
    return listSplit(holdings, hasMinutes(terms), (chore) => describeChore(terms.chores[chore]!));
  });
  const pinned = (terms.pinned ?? []).map(({ chore, member }) => `  ${describeChore(chore)}: ${member.name}`);
  return [
    ...listSplits(splits, rota !== undefined),
    ...(pinned.length > 0 ? ["Outside the draw", ...pinned, ""] : []),
  ];
}

function describeCheck({ number, status, statement, detail }: Check): string[] {
  const margin = `${String(number).padStart(2)}  ${STATUS_WORDS[status].padEnd(12)}  `;
  return [margin + statement, ...(detail === undefined ? [] : [" ".repeat(margin.length) + detail])];
}

function report({ checks, records }: Findings, { result }: Flags): string {
  return [
    ...describeRecords(records),
    ...(result ? describeResult(records.at(-1)) : []),
    ...checks.flatMap(describeCheck),
    "",
    verdictOf(checks),
  ]
    .map(printable)
    .join("\n");
}

async function run(path: string, flags: Flags): Promise<void> {
  const findings = verifyFiles({
    subject: await readJson(path),
    receipt: await readJson(flags.receipt),
    earlier: await readJson(flags.earlier),
  });
  const { ok, checks } = findings;
  process.stdout.write(`${flags.json ? JSON.stringify({ ok, checks }, null, 2) : report(findings, flags)}\n`);
  if (!ok) process.exitCode = CHECK_FAILED;
}

export function verifyCommand(): Command {
  return new Command("verify")
    .description("check a round or a group's history, with no server, database or network")
    .argument("<file>", "a record, a full record or an archive")
    .option("--receipt <file>", "your receipt, to check your own ballot and chores too")
    .option("--earlier <file>", "an archive or a record kept earlier, which must still be there unchanged")
    .option("--result", "also list who got what, in the record or in an archive's newest one")
    .option("--json", "print the checks as JSON")
    .addHelpText(
      "after",
      "\nExit status: 0 no check failed, 1 a check failed, 2 a file cannot be read as JSON.",
    )
    .action(run);
}
