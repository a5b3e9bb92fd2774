import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { backUp } from "../../lib/platform/backup/back-up.ts";
import { checkBackup, restore } from "../../lib/platform/backup/restore.ts";
import { type Migration, readMigrations } from "../../lib/platform/migrate.ts";
import { withConnection } from "../../lib/platform/postgres/connection.ts";
import { temporaryFolder } from "../support/folders.ts";

export const MIGRATIONS = await readMigrations();

const FIXTURES_FOLDER = path.join(import.meta.dirname, "fixtures");
export const FIXTURES = readdirSync(FIXTURES_FOLDER)
  .filter((name) => name.endsWith(".backup"))
  .map((name) => path.join(FIXTURES_FOLDER, name));
export const [FIXTURE] = FIXTURES;

export async function query(url: string, sql: string) {
  return (await withConnection(url, (client) => client.query(sql))).rows;
}

export function newFile() {
  return path.join(temporaryFolder(), "evenhand.backup");
}

export async function saved(url: string, migrations = MIGRATIONS) {
  const file = newFile();
  await backUp(url, { file }, migrations);
  return file;
}

export async function load(url: string, file: string, migrations: Migration[] = MIGRATIONS) {
  return restore(url, await checkBackup(file, migrations));
}

export function linesOf(file: string) {
  return gunzipSync(readFileSync(file)).toString().trimEnd().split("\n");
}

export function fileOf(bytes: Buffer | string) {
  const file = newFile();
  writeFileSync(file, bytes);
  return file;
}

/** The fixture with its text changed and its checksum made right again. */
export function rewritten(change: (text: string) => string) {
  const text = change(`${linesOf(FIXTURE).slice(0, -1).join("\n")}\n`);
  return fileOf(gzipSync(`${text}{"sha256":"${createHash("sha256").update(text).digest("hex")}"}\n`));
}

/** Every row and every definition, read without the code under test. */
export function contents(url: string) {
  return withConnection(url, async (client) => {
    const column = async (text: string) =>
      (await client.query({ text, rowMode: "array" })).rows.flat().sort();
    await client.query("SET TimeZone = 'UTC'; SET DateStyle = ISO; SET extra_float_digits = 1");
    const rows: Record<string, string[]> = {};
    for (const table of await column("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")) {
      const row = table === "_prisma_migrations" ? "migration_name || checksum" : "t::text";
      rows[table] = await column(`SELECT ${row} FROM "${table}" t`);
    }
    const schema = await column(`
      SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
      UNION ALL SELECT pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal
      UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = 'public'::regnamespace
      UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
      UNION ALL SELECT nspname FROM pg_namespace WHERE nspname LIKE 'evenhand%'`);
    return { rows, schema };
  });
}
