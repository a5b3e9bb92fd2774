import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { backUp } from "../../lib/platform/backup/back-up.ts";
import { migrate } from "../../lib/platform/migrate.ts";
import { withConnection } from "../../lib/platform/postgres/connection.ts";
import { createOwnedDatabase } from "../support/cluster.ts";
import { contents, fileOf, FIXTURE, linesOf, load, MIGRATIONS, newFile, query, saved } from "./databases.ts";

function withLater(sql: string) {
  return [...MIGRATIONS, { name: "99990101000000_later", sql }];
}

async function migrated(migrations = MIGRATIONS) {
  const url = await createOwnedDatabase();
  await migrate(url, migrations);
  return url;
}

test("tables added later are copied exactly, whatever their values, keys and the hosts' settings", async () => {
  const migrations = withLater(`
    CREATE TABLE "Odd one" (
      id serial PRIMARY KEY, "a ""b" text, at timestamptz, doc json, docb jsonb, list text[], bytes bytea,
      ratio float8, span interval, big bigint, twice bigint GENERATED ALWAYS AS (id * 2) STORED,
      parent int REFERENCES "Odd one"
    );
    INSERT INTO "Odd one" ("a ""b") VALUES ('seeded')`);
  const [source, target] = [await migrated(migrations), await createOwnedDatabase()];
  await query(
    source,
    "ALTER USER current_user SET DateStyle = 'SQL, DMY'; ALTER USER current_user SET extra_float_digits = -3",
  );
  await query(target, "ALTER USER current_user SET TimeZone = 'America/St_Johns'");
  await query(
    source,
    String.raw`
    INSERT INTO "Odd one" ("a ""b", at, doc, docb, list, bytes, ratio, span, big) VALUES
      (E'\r\n\t\\N ''); -- \u2028 👩‍👩‍👧 e\u0301', '2027-02-01 03:04:05.678901+05:45', '{"b": 1,  "a": 1.10}',
        '[9007199254740993, null]', ARRAY['', NULL, 'NULL', '{"\,'], '\x00ff', 0.1::float8 + 0.2, '-1 day 2 s', 9223372036854775807),
      ('', 'infinity', 'null', 'null', '{}', '', 'NaN', NULL, NULL),
      (repeat('wide', 300000), NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
    INSERT INTO "Odd one" (big) SELECT generate_series(1, 2100);
    UPDATE "Odd one" SET parent = 2104 - id WHERE id < 2104`,
  );
  await load(target, await saved(source, migrations), migrations);
  expect(await contents(target)).toEqual(await contents(source));
  expect(await query(target, `INSERT INTO "Odd one" DEFAULT VALUES RETURNING id`)).toEqual([{ id: 2105 }]);
});

test("a backup taken during writes shows one moment", async () => {
  const source = await migrated();
  const counts = `SELECT (SELECT count(*) FROM "Account")::int AS first, (SELECT count(*) FROM "Group")::int AS last`;
  const addPair = `WITH a AS (INSERT INTO "Account" (id, login, name) VALUES (gen_random_uuid(), gen_random_uuid(), 'A'))
    INSERT INTO "Group" (id, name) VALUES (gen_random_uuid(), 'G')`;
  await query(source, addPair);
  let writing = true;
  const writer = withConnection(source, async (client) => {
    while (writing) await client.query(addPair);
  });
  const file = await saved(source).finally(() => (writing = false));
  await writer;

  const target = await createOwnedDatabase();
  await load(target, file);
  const [{ first, last }] = await query(target, counts);
  expect(last).toBe(first);
  expect((await query(source, counts))[0].first).toBeGreaterThan(first);
});

test("a later migration runs after the rows are in", async () => {
  const migrations = withLater(
    `ALTER TABLE "Group" RENAME name TO title; UPDATE "Group" SET title = upper(title)`,
  );
  const target = await createOwnedDatabase();
  await load(target, FIXTURE, migrations);
  expect(await query(target, `SELECT title FROM "Group"`)).toContainEqual({ title: "MAPLE HOUSE" });
  expect(await migrate(target, migrations)).toEqual([]);
});

test("a newer release copies an older database as it is, and restores it over its own first start", async () => {
  const source = await migrated(MIGRATIONS.slice(0, 1));
  await query(source, `INSERT INTO "Group" (id, name) VALUES (gen_random_uuid(), 'Old')`);
  const before = await contents(source);
  const file = await saved(source);
  expect(await contents(source)).toEqual(before);
  expect(JSON.parse(linesOf(file)[0]).migrations).toHaveLength(1);

  const target = await migrated();
  await query(target, `INSERT INTO "InstanceSecret" VALUES ('made', 'at the first start')`);
  await load(target, file);
  await migrate(source, MIGRATIONS);
  expect(await contents(target)).toEqual(await contents(source));
});

test("an older release neither copies a newer database nor restores its backup", async () => {
  const newer = withLater("SELECT 1");
  const source = await migrated(newer);
  await expect(saved(source)).rejects.toThrow(/database has migration 9999.*Use a newer Evenhand/);
  await expect(load(source, await saved(source, newer))).rejects.toThrow(
    /backup has migration 9999.*Use a newer/,
  );
});

test("a table of the host's own is copied, and named when a restore leaves it out", async () => {
  const source = await migrated();
  await query(source, "CREATE TABLE notes AS SELECT 1 AS n");
  expect((await load(await createOwnedDatabase(), await saved(source))).leftOut).toEqual(["notes"]);
});

test("the file is private, replaces another only when told to, and is not left half-written", async () => {
  const source = await migrated();
  const file = fileOf("precious");
  await expect(backUp(source, { file }, MIGRATIONS)).rejects.toThrow(/exists already/);
  await query(source, `ALTER TABLE "Round" ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY`);
  await expect(backUp(source, { file, force: true }, MIGRATIONS)).rejects.toThrow(/row-level security/);
  expect(readFileSync(file, "utf8")).toBe("precious");

  await query(source, `ALTER TABLE "Round" DISABLE ROW LEVEL SECURITY`);
  await backUp(source, { file, force: true }, MIGRATIONS);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(path.dirname(file))).toEqual([path.basename(file)]);
  await expect(backUp(source, { file: path.join(newFile(), "deeper") }, MIGRATIONS)).rejects.toThrow(
    /Could not write/,
  );
});

test("a database that Evenhand never ran on gives no backup", async () => {
  await expect(saved(await createOwnedDatabase())).rejects.toThrow(/no Evenhand data/);
});
