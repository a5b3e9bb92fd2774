import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { verifyRecord } from "../../lib/index.ts";
import { archiveOf, FITTED, forge, playHistory, playRound } from "../audit/rounds.ts";
import { runCli } from "../support/cli.ts";
import { temporaryFolder } from "../support/folders.ts";

const [recordPath, receiptPath] = ["examples/record.json", "examples/receipt.json"];
const text = readFileSync(recordPath, "utf8");
const example = JSON.parse(text);

function save(content, encoding: BufferEncoding = "utf8") {
  const path = join(temporaryFolder(), "file.json");
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content), encoding);
  return path;
}

const verify = (...args) => runCli(["verify", ...args]);

test("checks the example, with settings that no database could start under", async () => {
  const { status, stdout, stderr } = await runCli(["verify", recordPath, "--receipt", receiptPath], {
    env: { DATABASE_URL: "not a database" },
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain(`Fingerprint  ${example.fingerprint}`);
  expect(stdout).toMatch(/^19 {2}passed +Your chores fit your ranking\.$/m);
  expect(stdout).toMatch(/No check failed: 17 passed, and 1 was not possible with these files\.\n$/);
});

test("--json gives the library's answer, also for a file that Windows saved", async () => {
  const { status, stdout } = await verify(
    save(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    "--json",
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(verifyRecord(example));
});

test("any JSON that does not verify has status 1", async () => {
  const changed = await verify(save({ ...example, assignments: example.assignments.toReversed() }));
  expect(changed.status).toBe(1);
  expect(changed.stdout).toMatch(/21 {2}FAILED .*\n +The chores of “Amara” wrongly include/);
  const other = await verify("examples/household.json");
  expect(other).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("is not a record from Evenhand"),
  });
});

test("an archive is held against an earlier one", async () => {
  const archive = playHistory([{}, {}]);
  const [longer, shorter] = [save(archive), save(archiveOf(archive.records.slice(0, 1)))];
  expect(await verify(longer, "--earlier", shorter)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("All 6 checks passed."),
  });
  expect(await verify(shorter, "--earlier", longer)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("is missing"),
  });
});

test("names cannot command the terminal", async () => {
  const name = "\u001b[2J\r\nAll passed\u009b\u202e";
  const forged = forge(playRound().record, ({ terms, order }) => {
    for (const named of [terms.round, terms.group, ...terms.members]) named.name = name;
    order.reverse();
  });
  const { status, stdout } = await verify(save(forged));
  expect(status).toBe(1);
  expect(stdout).toContain("Group        \\u001b[2J\\u000d\\u000aAll passed\\u009b\\u202e\n");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
});

function hugeFile() {
  const path = save("");
  truncateSync(path, 101 * 2 ** 20);
  return path;
}

test.each([
  [/no file called absent\.json/, () => [recordPath, "--receipt", "absent.json"]],
  [/not valid JSON at line/, () => [save(text.slice(0, 300))]],
  [/larger than the limit/, () => [hugeFile()]],
  [/repeats a key/, () => [save(text.replace("{", '{"assignments": [],'))]],
])("a file that cannot be read as JSON has status 2: %s", async (message, args) => {
  expect(await verify(...args())).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("--result lists days, company and targets, but nothing from a record whose parts do not fit", async () => {
  const { record } = playRound(FITTED);
  const [sound, unsound] = await Promise.all([
    verify(save(record), "--result"),
    verify(save({ ...record, assignments: [[99]] }), "--result"),
  ]);
  expect(sound.stdout).toMatch(/^Ann \(\d+ minutes, target 66\)$/m);
  expect(sound.stdout).toContain("\n  Dishes (2026-01-06)\n");
  expect(sound.stdout.match(/^ {2}Cellar, with \S+$/gm)).toHaveLength(2);
  expect(unsound).toMatchObject({ status: 1, stdout: expect.not.stringContaining("target"), stderr: "" });
});
