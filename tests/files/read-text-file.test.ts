import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { LIMITS } from "../../lib/common/limits.ts";
import { readTextFile } from "../../lib/files/read-text-file.ts";

const folder = mkdtempSync(join(tmpdir(), "evenhand-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("reads and decodes a file", async () => {
  writeFileSync(join(folder, "wide.txt"), "\uFEFFCafé", "utf16le");
  expect(await readTextFile(join(folder, "wide.txt"))).toBe("Café");
});

test("refuses a file past the limit", async () => {
  const path = join(folder, "huge.json");
  writeFileSync(path, "");
  truncateSync(path, LIMITS.inputFileBytes + 1);
  await expect(readTextFile(path)).rejects.toMatchObject({
    code: "too-large",
    message: `${path} is larger than the limit of 100 MB.`,
  });
});

test("says why a path cannot be read", async () => {
  await expect(readTextFile(join(folder, "gone.json"))).rejects.toThrow(
    /There is no file called .*gone\.json/,
  );
  await expect(readTextFile(folder)).rejects.toThrow("is a folder");
  await expect(readTextFile(join(folder, "x".repeat(300)))).rejects.toMatchObject({ name: "EvenhandError" });
});
