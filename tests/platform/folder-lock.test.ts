import { mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { lockFolder } from "../../lib/platform/folder-lock.ts";
import { temporaryFolder } from "../support/folders.ts";

test.each([
  ["a short path", "data"],
  ["a path too long for a socket", "long name ".repeat(15)],
])("a folder with %s has one holder at a time", async (_, name) => {
  const folder = path.join(temporaryFolder(), name);
  mkdirSync(folder);
  const contenders = await Promise.all(Array.from({ length: 4 }, () => lockFolder(folder)));
  const holders = contenders.filter((lock) => lock !== null);
  expect(holders).toHaveLength(1);
  expect(await lockFolder(folder)).toBeNull();

  await holders[0]!.release();
  expect(readdirSync(folder)).toEqual([]);
  const next = await lockFolder(folder);
  expect(next).not.toBeNull();
  await next!.release();
});
