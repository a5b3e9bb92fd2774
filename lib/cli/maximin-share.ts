import { Command } from "commander";
import {
  DEFAULT_TIME_LIMIT_MS,
  type MaximinShare,
  maximinShare,
} from "../allocation/maximin/maximin-share.ts";

interface Flags {
  members: number;
  timeLimitMs?: number;
  json?: boolean;
}

/** Anything but a decimal stays text, so that the refusal from `maximinShare` quotes what was typed. */
function numberOrText(text: string): number | string {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : text;
}

function report({ lower, upper, bundles }: MaximinShare, costs: number[]): string {
  return [
    lower === upper
      ? `The maximin share is exactly ${upper}.`
      : `The maximin share is between ${lower} and ${upper}.`,
    ...bundles.map(
      (bundle, at) => `Bundle ${at + 1}: ${bundle.map((index) => costs[index]).join(" + ") || "(no chores)"}`,
    ),
  ].join("\n");
}

function run(typed: string[], { members, timeLimitMs, json }: Flags): void {
  // `maximinShare` checks each of them.
  const costs = typed.map(numberOrText) as number[];
  const share = maximinShare(costs, members, { timeLimitMs });
  process.stdout.write(`${json ? JSON.stringify(share, null, 2) : report(share, costs)}\n`);
}

export function maximinShareCommand(): Command {
  return new Command("maximin-share")
    .description("find the least that the heaviest bundle can cost, with a split that shows it")
    .argument("<cost...>", "what each chore costs, in minutes or points")
    .requiredOption("--members <count>", "how many people share the chores", numberOrText)
    .option(
      "--time-limit-ms <ms>",
      `when to settle for bounds (default: ${DEFAULT_TIME_LIMIT_MS})`,
      numberOrText,
    )
    .option("--json", "print the result as JSON")
    .action(run);
}
