import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkBackup } from "../../lib/platform/backup/restore.ts";
import { migrate } from "../../lib/platform/migrate.ts";
import { withConnection } from "../../lib/platform/postgres/connection.ts";
import { createOwnedDatabase } from "../support/cluster.ts";
import { temporaryFolder } from "../support/folders.ts";
import {
  contents,
  fileOf,
  FIXTURE,
  linesOf,
  load,
  MIGRATIONS,
  newFile,
  query,
  rewritten,
} from "./databases.ts";

const BYTES = readFileSync(FIXTURE);
const LINES = linesOf(FIXTURE);

function packed(lines: string[]) {
  return fileOf(gzipSync(`${lines.join("\n")}\n`));
}

test.each<[string, () => string, RegExp]>([
  ["a missing file", newFile, /no such file/],
  ["a folder", temporaryFolder, /is not a file/],
  ["an empty file", () => fileOf(""), /not an Evenhand backup/],
  ["plain text", () => fileOf("DROP TABLE x;\n"), /not an Evenhand backup/],
  ["another gzipped file", () => packed(["DROP TABLE x;"]), /not an Evenhand backup/],
  ["a file without its last line", () => packed(LINES.slice(0, -1)), /damaged \(it ends too early/],
  ["a file without one row", () => packed(LINES.toSpliced(-2, 1)), /damaged \(its checksum/],
  ["two backups in one file", () => fileOf(Buffer.concat([BYTES, BYTES])), /goes on after its checksum/],
  ["a short row", () => rewritten((text) => `${text}["x"]\n`), /row does not fit/],
  [
    "a broken line, without quoting it",
    () => rewritten((text) => `${text}["3,\n`),
    /\(a line cannot be read\)/,
  ],
  [
    "an endless line",
    () => fileOf(Buffer.concat(Array(129).fill(gzipSync(Buffer.alloc(2 ** 20))))),
    /too long/,
  ],
  ["a newer format", () => packed(['{"kind":"evenhand-backup","format":2}']), /Use a newer Evenhand/],
  ["another's migration", () => rewritten((text) => text.replace('"checksum":"', "$&0")), /has changed/],
])("%s is refused", async (_name, file, message) => {
  await expect(checkBackup(file(), MIGRATIONS)).rejects.toThrow(message);
});

test("a file that is cut or changed anywhere after gzip's own label is refused", async () => {
  const damage = fc.record({ at: fc.integer({ min: 10, max: BYTES.length - 1 }), cut: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(damage, async ({ at, cut }) => {
      const bytes = cut ? BYTES.subarray(0, at) : BYTES.map((byte, index) => (index === at ? ~byte : byte));
      await expect(checkBackup(fileOf(Buffer.from(bytes)), MIGRATIONS)).rejects.toMatchObject({
        code: "invalid-input",
      });
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a restore that fails half-way leaves the target as it was", async () => {
  const target = await createOwnedDatabase();
  await migrate(target, MIGRATIONS);
  await query(target, `INSERT INTO "InstanceSecret" VALUES ('made', 'at the first start')`);
  const before = await contents(target);
  const faults: [(text: string) => string, RegExp][] = [
    [(text) => text.replace(/(\{"table":"Group".*\n).*\n/, "$1"), /violates foreign key/],
    [(text) => text.replace('"login"', '"login\\"); DROP SCHEMA public; --"'), /other columns/],
    [(text) => text.replace('"table":"Mail"', '"table":"Mail; COMMIT"'), /lacks the table "Mail"/],
  ];
  for (const [change, message] of faults)
    await expect(load(target, rewritten(change))).rejects.toThrow(message);
  const failing = [...MIGRATIONS, { name: "99990101000000_later", sql: "SELECT 1 / 0" }];
  await expect(load(target, FIXTURE, failing)).rejects.toThrow(/failed and was undone/);
  expect(await contents(target)).toEqual(before);
});

test.each<[string, (url: string) => Promise<unknown>, RegExp]>([
  ["Evenhand's data", (url) => load(url, FIXTURE), /already holds accounts or groups/],
  [
    "another program's table",
    (url) => query(url, `CREATE TABLE "Account" (id int)`),
    /"Account" that is not Evenhand's/,
  ],
])("a target with %s is refused and untouched", async (_name, fill, message) => {
  const target = await createOwnedDatabase();
  await fill(target);
  const before = await contents(target);
  await expect(load(target, FIXTURE)).rejects.toThrow(message);
  expect(await contents(target)).toEqual(before);
});

test("a target that something is still connected to is refused", async () => {
  const target = await createOwnedDatabase();
  await withConnection(target, () =>
    expect(load(target, FIXTURE)).rejects.toThrow(/Stop every Evenhand server/),
  );
});
