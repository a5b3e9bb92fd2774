import { type Command, Option } from "commander";
import { z } from "zod";
import { printable } from "../common/describe.ts";
import { parseInput } from "../common/input.ts";
import { type FileFlags, readRoundFile } from "../files/rankings/read-round-file.ts";
import { readFileBytes } from "../files/read-text-file.ts";

const MOST_NOTICES = 20;

/** The argument and options that `readRoundInput` takes. */
export function withRoundFile(command: Command): Command {
  return command
    .argument("<file>", "a list of chores or a sheet of rankings (CSV, TSV, xlsx, text), PrefLib, or JSON")
    .addOption(
      new Option("--as <kind>", "what a table's rows are (default: guessed)").choices(["chores", "rankings"]),
    )
    .option("--sheet <name>", "the sheet of a workbook")
    .option("--header-line <line>", "the line that holds a table's headings, or none")
    .option("--name-column <column>", "the heading, letter or number of the column of names")
    .option("--count-column <column>", "the column that says how many times a chore is done, or none");
}

/** A file as input for `allocate`, not yet checked. Notices go to standard error. */
export async function readRoundInput(
  path: string,
  { as, sheet, headerLine, nameColumn, countColumn }: FileFlags,
): Promise<Record<string, unknown>> {
  const file = await readRoundFile(path, await readFileBytes(path), {
    as,
    sheet,
    headerLine,
    nameColumn,
    countColumn,
  });
  if ("json" in file) {
    const error = `${path} must hold one JSON object, with "chores" and "members".`;
    return parseInput(z.looseObject({}, { error }), file.json);
  }
  const { notices, ...input } = file;
  const rest =
    notices.length > MOST_NOTICES ? [`There are ${notices.length - MOST_NOTICES} more notices.`] : [];
  for (const notice of [...notices.slice(0, MOST_NOTICES), ...rest])
    process.stderr.write(`Notice: ${printable(notice)}\n`);
  return input;
}

export function hasNoMembers({ members }: Record<string, unknown>): boolean {
  return members === undefined || (Array.isArray(members) && members.length === 0);
}
