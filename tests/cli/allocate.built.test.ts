import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { allocate } from "../../lib/index.ts";
import { runCli } from "../support/cli.ts";

const example = "examples/household.json";
const household = JSON.parse(readFileSync(example, "utf8"));
const seed = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";
const folder = mkdtempSync(join(tmpdir(), "evenhand-allocate-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content, encoding = "utf8") {
  writeFileSync(
    join(folder, name),
    typeof content === "string" ? content : JSON.stringify(content),
    encoding,
  );
  return join(folder, name);
}

async function printed(...args) {
  const { status, stdout, stderr } = await runCli(["allocate", ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

const printedJson = async (...args) => JSON.parse(await printed(...args, "--json"));

test.each([example, "examples/flat.json"])("prints what the documentation shows for %s", async (file) => {
  const output = await printed(file, "--seed", seed);
  expect(readFileSync("docs/library.md", "utf8")).toContain(`\`\`\`text\n${output}\`\`\``);
});

test("without a seed, draws a fresh one that repeats the result", async () => {
  const [first, second] = await Promise.all([printedJson(example), printedJson(example)]);
  expect(first.seed).not.toBe(second.seed);
  expect(first).toEqual({ ...allocate({ ...household, seed: first.seed }), seed: first.seed });
});

test("--rota prints every split, and another mechanism sets a file's rota aside", async () => {
  const flags = ["--mechanism", "rotating-pick", "--rota", "--seed", seed];
  const input = { ...household, seed, mechanism: "rotating-pick", rota: true };
  const [text, json, other] = await Promise.all([
    printed(example, ...flags),
    printedJson(example, ...flags),
    printedJson(save("rota.json", input), "--mechanism", "round-robin"),
  ]);
  expect(json).toEqual({ ...allocate(input), seed });
  expect(text).toContain(`Split 4 of 4\n  Amara\n    ${json.rota[3][0].chores.join("\n    ")}\n`);
  expect(text).toContain("Over the whole rota, lying about a ranking never pays. Nobody's load exceeds 7/4");
  expect(other).toEqual({ ...allocate({ ...household, seed, mechanism: "round-robin" }), seed });
});

test("flags override the file", async () => {
  const file = save("set.json", {
    ...household,
    mechanism: "random-decline",
    decline: 2,
    seed: "f".repeat(64),
  });
  const flags = ["--mechanism", "consecutive-pick", "--quotas", "5,0, 2,1", "--seed", seed.toUpperCase()];
  expect(await printedJson(file, ...flags)).toEqual({
    ...allocate({ ...household, seed, quotas: [5, 0, 2, 1] }),
    seed,
  });
});

test("a file saved by Windows in UTF-16 keeps its seed under another mechanism", async () => {
  const text = JSON.stringify({ ...household, seed, quotas: "even" }, null, 2).replaceAll("\n", "\r\n");
  const file = save("windows.json", `\uFEFF${text}`, "utf16le");
  expect(await printedJson(file, "--mechanism", "random-decline", "--decline", "3")).toEqual({
    ...allocate({ ...household, seed, mechanism: "random-decline", decline: 3 }),
    seed,
  });
});

test("a name cannot forge a line or command the terminal", async () => {
  const file = save("names.json", { chores: ["Bins\n\u001b[2J"], members: [{ name: "A" }] });
  expect(await printed(file)).toContain("A\n  Bins\\u000a\\u001b[2J\n");
});

test("a sheet of rankings with shares claims no bound", async () => {
  const output = await printed(save("shares.csv", "Name;Share;A;B;C\nAmara;1;1;2;3\nChen;0,5;3;2;1"));
  expect(output).toContain("Amara\n  A\n  B\nChen\n  C\n");
  expect(output).toContain("never pays. With unequal shares, no bound on the load is claimed.");
});

test("a list of chores is split among --members", async () => {
  expect(await printedJson(save("list.txt", "Bins\nOven"), "--members", "A, B", "--seed", seed)).toEqual({
    ...allocate({ chores: ["Bins", "Oven"], members: [{ name: "A" }, { name: "B" }], seed }),
    seed,
  });
});

test("a list's minutes and people go to fitted-pick, and stop no other mechanism", async () => {
  const list = save("timed.csv", "Chore,Count,Minutes,People\nBins,2,5,\nCellar,1,1h30,2\nOven,,,");
  const flags = ["--members", "A,B,C", "--seed", seed];
  const [fitted, other] = await Promise.all([
    printedJson(list, ...flags, "--mechanism", "fitted-pick"),
    runCli(["allocate", list, ...flags, "--json"]),
  ]);
  const bins = ["Bins (1 of 2)", "Bins (2 of 2)"];
  const chores = [
    ...bins.map((name) => ({ name, minutes: 5 })),
    { name: "Cellar", minutes: 90, people: 2 },
    "Oven",
  ];
  const input = { members: [..."ABC"].map((name) => ({ name })), seed };
  expect(fitted).toEqual({ ...allocate({ ...input, mechanism: "fitted-pick", chores }), seed });
  expect(JSON.parse(other.stdout)).toEqual({
    ...allocate({ ...input, chores: [...bins, "Cellar", "Oven"] }),
    seed,
  });
  expect(other.stderr).toContain('Not used: columns C ("Minutes") and D ("People")');
});

test.each([
  ['"Drive to the tip" sets "only"', () => ["examples/flat.json", "--mechanism", "round-robin"]],
  ['as in --members "', () => [save("bare.txt", "Bins")]],
  ["members of its own", () => [example, "--members", "A"]],
  ["line 1, column 20", () => [save("comma.json", '{"chores": ["Bins",]}')]],
  ["must hold one JSON object", () => [save("list.json", [])]],
  [
    '"A" lists "Oven"',
    () => [save("oven.json", { chores: ["Bins"], members: [{ name: "A", ranking: ["Oven"] }] })],
  ],
  ["64 hex digits long, not 0", () => [example, "--seed", ""]],
  ['turn 2 has "x"', () => [example, "--quotas", "4,x,2,2"]],
  ["for rotating-pick only", () => [example, "--rota"]],
  ["for random-decline only", () => [example, "--decline", "2"]],
])("bad input exits with 2 and one line: %s", async (culprit, args) => {
  const { status, stdout, stderr } = await runCli(["allocate", ...args()]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(culprit)]);
});
