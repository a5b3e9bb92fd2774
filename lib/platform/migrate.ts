import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type pg from "pg";
import { EvenhandError } from "../error.ts";
import { INSTALL_FOLDER } from "./install-folder.ts";
import { withConnection } from "./postgres/connection.ts";
import { errorReason } from "./system-error.ts";

export const MIGRATIONS_FOLDER: string = path.join(INSTALL_FOLDER, "prisma", "migrations");

/** The lock and the table are Prisma Migrate's, so that its tools and this runner can share a database. */
const ADVISORY_LOCK = 72_707_369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

export interface Migration {
  name: string;
  sql: string;
}

export async function readMigrations(): Promise<Migration[]> {
  const entries = await readdir(MIGRATIONS_FOLDER, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => ({
      name,
      sql: await readFile(path.join(MIGRATIONS_FOLDER, name, "migration.sql"), "utf8"),
    })),
  );
}

/** Applies what the database lacks, each migration wholly or not at all, and returns their names. */
export function migrate(url: string, migrations: Migration[]): Promise<string[]> {
  return withConnection(url, async (client) => {
    await requireUtf8(client);
    // Held until the connection ends.
    await client.query("SELECT pg_advisory_lock($1)", [ADVISORY_LOCK]);
    const pending = pendingMigrations(migrations, await readHistory(client));
    for (const migration of pending) await apply(client, migration);
    return pending.map(({ name }) => name);
  });
}

function refusal(message: string): EvenhandError {
  return new EvenhandError("unavailable", message);
}

async function requireUtf8(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>("SHOW server_encoding");
  const encoding = rows[0]?.server_encoding;
  if (encoding !== "UTF8") throw refusal(`The database's encoding is ${encoding}. Evenhand needs UTF8.`);
}

/** Checksums by name. */
async function readHistory(client: pg.Client): Promise<Map<string, string>> {
  try {
    await client.query(CREATE_HISTORY);
    const { rows } = await client.query<{ migration_name: string; checksum: string }>(
      "SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL",
    );
    return new Map(rows.map((row) => [row.migration_name, row.checksum]));
  } catch (error) {
    throw refusal(`Cannot set up the database (${errorReason(error)}). Its user must own it.`);
  }
}

function pendingMigrations(migrations: Migration[], history: Map<string, string>): Migration[] {
  for (const [name, applied] of history) {
    const migration = migrations.find((known) => known.name === name);
    if (!migration) {
      throw refusal(`The database has migration ${name}, which this release lacks. Use a newer Evenhand.`);
    }
    if (checksum(migration) !== applied) {
      throw refusal(`Migration ${name} has changed since it was applied. Restore the original file.`);
    }
  }
  return migrations.filter(({ name }) => !history.has(name));
}

function checksum({ sql }: Migration): string {
  // Git may check the same file out with Windows line ends.
  return createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex");
}

async function apply(client: pg.Client, migration: Migration): Promise<void> {
  try {
    await client.query("BEGIN");
    await client.query(migration.sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum(migration), migration.name],
    );
    await client.query("COMMIT");
  } catch (error) {
    // The connection ends next, which rolls the transaction back.
    throw refusal(`Migration ${migration.name} failed and was undone (${errorReason(error)}).`);
  }
}
