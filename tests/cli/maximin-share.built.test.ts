import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";

const run = (line) => runCli(["maximin-share", ...line.split(" ")]);

test("prints what the documentation shows", async () => {
  const { stdout } = await run("30 30 20 20 20 --members 2");
  expect(stdout).toContain("exactly 60.");
  expect(readFileSync("docs/library.md", "utf8")).toContain(`\`\`\`text\n${stdout}\`\`\``);
});

test("gives bounds as JSON when there is no time to prove more", async () => {
  const { stdout } = await run("0.3 0.3 0.2 0.2 0.2 --members 2 --time-limit-ms 0 --json");
  expect(JSON.parse(stdout)).toMatchObject({ lower: 0.6, upper: 0.7 });
});

test.each([
  ["3 -4 --members 2", "Cost 2 must be a finite number, 0 or more, got -4."],
  ["3 1,5 --members 2", 'Cost 2 must be a finite number, 0 or more, got "1,5".'],
  ["3 --members two", 'members must be a whole number, 1 or more, got "two".'],
])("refuses %s", async (line, message) => {
  expect(await run(line)).toEqual({ status: 2, stdout: "", stderr: `evenhand: ${message}\n` });
});
