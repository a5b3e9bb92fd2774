import { appendFileSync, cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { INSTALL_FOLDER } from "../../lib/platform/install-folder.ts";
import { launch, type RunOptions } from "../support/cli.ts";
import { temporaryFolder } from "../support/folders.ts";
import { startServer } from "../support/server.ts";

const env = { npm_config_prefer_offline: "true", npm_config_audit: "false" };

async function run(command: string[], cwd: string, moreEnv: RunOptions["env"] = {}) {
  const { status, stdout, stderr } = await launch(command, { cwd, env: { ...env, ...moreEnv } }).finished;
  expect(status, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** What a clone would hold if the working tree were committed as it is. */
async function copyOfSources() {
  const copy = temporaryFolder();
  const listing = await run(["git", "ls-files", "-z", "-co", "--exclude-standard"], INSTALL_FOLDER);
  for (const file of listing.split("\0")) {
    const source = path.join(INSTALL_FOLDER, file);
    if (file && existsSync(source)) cpSync(source, path.join(copy, file));
  }
  return copy;
}

async function serve(command: string[], cwd: string, moreEnv: RunOptions["env"] = {}) {
  const dataDir = temporaryFolder();
  const server = await startServer(["--data-dir", dataDir], { command, cwd, env: { ...env, ...moreEnv } });
  onTestFinished(async () => void (await server.stop()));
  return { ...server, dataDir };
}

async function expectInstallRunsARound(source: string) {
  const project = temporaryFolder();
  writeFileSync(path.join(project, "package.json"), "{}");
  await run(["npm", "install", source], project);

  const program = `
    import { allocate } from "evenhand";
    const input = { chores: ["Bins"], members: [{ name: "Ada", ranking: [] }], seed: "0".repeat(64) };
    console.log(JSON.stringify(allocate({ mechanism: "consecutive-pick", ...input }).assignments));`;
  const printed = await run([process.execPath, "--input-type=module", "--eval", program], project);
  expect(JSON.parse(printed)).toEqual([{ member: "Ada", chores: ["Bins"] }]);

  const server = await serve([path.join(project, "node_modules", ".bin", "evenhand"), "serve"], project);
  await run(["npx", "playwright", "test", "tests/browser/round.spec.ts"], INSTALL_FOLDER, {
    EVENHAND_TEST_URL: server.url,
    EVENHAND_TEST_DATA_DIR: server.dataDir,
  });
}

test("installed from `npm pack`, it runs a round", async () => {
  const folder = temporaryFolder();
  await run(["npm", "pack", "--pack-destination", folder], INSTALL_FOLDER);
  await expectInstallRunsARound(path.join(folder, readdirSync(folder)[0]!));
});

test("installed from a git URL, it runs a round", async () => {
  const repository = await copyOfSources();
  const git = [
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Copy"]])
    await run([...git, ...step], repository);
  await expectInstallRunsARound(`git+${pathToFileURL(repository).href}`);
});

test("in a fresh clone `npm start` is enough, and redoes only what a change calls for", async () => {
  const clone = await copyOfSources();
  async function startAndStop() {
    const server = await serve(["npm", "start", "--"], clone, { NODE_ENV: "production" });
    expect((await fetch(`${server.url}/sign-in`)).status).toBe(200);
    const { stdout, stderr } = await server.stop();
    return (stdout + stderr).match(/Installing packages|Building the (command line|web app)/g) ?? [];
  }
  expect(await startAndStop()).toEqual([
    "Installing packages",
    "Building the command line",
    "Building the web app",
  ]);
  expect(await startAndStop()).toEqual([]);

  appendFileSync(path.join(clone, "app", "layout.tsx"), "// Changed.\n");
  await run(["npm", "uninstall", "--no-save", "--ignore-scripts", "qrcode"], clone);
  expect(await startAndStop()).toEqual(["Installing packages", "Building the web app"]);
});
