import { Command } from "commander";
import {
  type AllocateInput,
  type Chore,
  choreName,
  type Member,
  parseAllocateInput,
} from "../allocation/allocate-input.ts";
import { indexChores } from "../allocation/index-chores.ts";
import { indexRankings } from "../allocation/index-rankings.ts";
import { countOf, printable } from "../common/describe.ts";
import { hasNoMembers, type InputFlags, readRoundInput, withRoundFile } from "./round-input.ts";

type Contents = Pick<AllocateInput<string | Chore>, "chores" | "members">;

/** Checks a file as `allocate` would, with stand-ins for the seed and the members that its flags can add. */
function contentsOf(file: Record<string, unknown>): Contents {
  const isBare = hasNoMembers(file);
  const { chores, members, mechanism } = parseAllocateInput({
    ...file,
    seed: file.seed ?? "0".repeat(64),
    ...(isBare && { members: [{ name: "Anyone" }] }),
  });
  indexRankings(chores.map(choreName), members);
  // Who can do a chore, and whether enough can, waits for the members.
  if (!isBare) indexChores(chores, members, mechanism);
  return {
    chores,
    members: isBare ? [] : members.map((member) => ({ ...member, ranking: member.ranking ?? [] })),
  };
}

function describeChore(chore: string | Chore): string {
  const { name, minutes, people, only }: Chore = typeof chore === "string" ? { name: chore } : chore;
  const facts = [
    minutes && countOf(minutes, "minute"),
    people === "everyone" ? people : people && people > 1 && `${people} people`,
    only && `only ${only.join(", ")}`,
  ].filter(Boolean);
  return `  ${name}${facts.length === 0 ? "" : ` (${facts.join("; ")})`}`;
}

function describeMember({ name, ranking, share }: Member): string {
  const places = (ranking ?? []).map((place) => [place].flat().join(" = "));
  return `  ${name}${share === undefined ? "" : ` (share ${share})`}: ${places.join(" > ") || "(no ranking)"}`;
}

function report({ chores, members }: Contents): string {
  return [
    countOf(chores.length, "chore"),
    ...chores.map(describeChore),
    "",
    `${countOf(members.length, "member")}${members.length === 0 ? "" : ", most willing first"}`,
    ...members.map(describeMember),
  ]
    .map(printable)
    .join("\n");
}

async function run(path: string, flags: InputFlags & { json?: boolean }): Promise<void> {
  const contents = contentsOf(await readRoundInput(path, flags));
  process.stdout.write(`${flags.json ? JSON.stringify(contents, null, 2) : report(contents)}\n`);
}

export function inspectCommand(): Command {
  return withRoundFile(new Command("inspect"))
    .description("show the chores and rankings that are read from a file")
    .option("--mechanism <name>", "read the file as allocate would for this mechanism")
    .option("--json", "print them as JSON, which allocate reads too")
    .action(run);
}
