import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";

test("prints what the documentation shows", async () => {
  const { status, stdout } = await runCli(["inspect", "examples/rankings.csv"]);
  expect(status).toBe(0);
  expect(readFileSync("docs/library.md", "utf8")).toContain(`\`\`\`text\n${stdout}\`\`\``);
});

test("keeps notices off standard output", async () => {
  const { stdout, stderr } = await runCli([
    "inspect",
    "examples/chores.csv",
    "--json",
    "--count-column",
    "none",
  ]);
  expect(JSON.parse(stdout)).toEqual({
    chores: ["Dishes", "Bins", "Café run", "Laundry", "Vacuuming"],
    members: [],
  });
  expect(stderr).toBe('Notice: Not used: columns B ("Count") and C ("Minutes").\n');
});

test("reads allocate's JSON", async () => {
  const { chores, members } = JSON.parse(readFileSync("examples/household.json", "utf8"));
  const { stdout } = await runCli(["inspect", "examples/household.json", "--json"]);
  expect(JSON.parse(stdout)).toEqual({
    chores,
    members: members.map((member) => ({ ranking: [], ...member })),
  });
});
