import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { startEmbeddedPostgres } from "../../lib/platform/postgres/embedded.ts";
import { runCli } from "../support/cli.ts";
import { createOwnedDatabase } from "../support/cluster.ts";
import { temporaryFolder } from "../support/folders.ts";
import { contents, fileOf, FIXTURE, load, newFile, saved } from "./databases.ts";

test("data goes from an outside Postgres to the embedded one and back, unchanged", async () => {
  const [first, last] = [await createOwnedDatabase(), await createOwnedDatabase()];
  const [up, stopped] = [newFile(), newFile()];
  const folder = path.join(temporaryFolder(), "data");
  await load(first, FIXTURE);
  const down = await saved(first);
  const done = {
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("3 accounts, 2 groups and 11 rounds"),
  };

  expect(await runCli(["restore", down, "--data-dir", folder])).toEqual(done);
  expect(await runCli(["backup", stopped, "--data-dir", folder])).toEqual(done);
  // This holds the folder as a server does.
  const running = await startEmbeddedPostgres(folder, "throwaway");
  const [backup, restore] = await Promise.all([
    runCli(["backup", up, "--data-dir", folder]),
    runCli(["restore", down, "--data-dir", folder]),
  ]).finally(running!.stop);
  expect(backup).toEqual(done);
  expect(restore).toMatchObject({ status: 2, stderr: expect.stringContaining("Stop it first") });
  expect(await runCli(["restore", up], { env: { DATABASE_URL: last } })).toEqual(done);
  expect(await contents(last)).toEqual(await contents(first));
});

test("a mistake makes neither a file nor a data folder", async () => {
  const [file, folder] = [newFile(), path.join(temporaryFolder(), "typo")];
  const results = await Promise.all([
    runCli(["backup", file, "--data-dir", folder]),
    runCli(["restore", fileOf("hello"), "--data-dir", folder]),
    runCli(["restore", FIXTURE, "--data-dir", folder], {
      env: { DATABASE_URL: await createOwnedDatabase() },
    }),
  ]);
  expect(results).toEqual(
    [/no Evenhand data/, /not an Evenhand backup/, /Leave one out/].map((message) => ({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    })),
  );
  expect([file, folder].filter(existsSync)).toEqual([]);
});
