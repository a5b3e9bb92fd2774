import type pg from "pg";
import { EvenhandError, isEvenhandError } from "../../common/error.ts";
import { now } from "../clock.ts";
import { HISTORY_TABLE, type Migration, MIGRATION_LOCK, pendingMigrations, readHistory } from "../migrate.ts";
import { withConnection } from "../postgres/connection.ts";
import { errorReason } from "../system-error.ts";
import { listTables, PORTABLE_SETTINGS, sqlNames, type Table } from "./catalogue.ts";
import { BATCH, FORMAT, type Header, KIND, type Part, type Row, type RowCounts } from "./format.ts";
import { assertFree, type Destination, writeBackupFile } from "./write-file.ts";

/** Copies the database as it is at one moment, and changes nothing in it. */
export async function backUp(
  url: string,
  destination: Destination,
  migrations: Migration[],
): Promise<RowCounts> {
  try {
    assertFree(destination);
    return await withConnection(url, async (client) => {
      const { header, tables } = await openSnapshot(client);
      pendingMigrations(migrations, header.migrations, "database");
      const counts: RowCounts = new Map();
      await writeBackupFile(destination, header, readTables(client, tables, counts));
      return counts;
    });
  } catch (error) {
    if (isEvenhandError(error)) throw error;
    throw new EvenhandError("unavailable", `Could not write ${destination.file} (${errorReason(error)}).`);
  }
}

async function openSnapshot(client: pg.Client): Promise<{ header: Header; tables: Table[] }> {
  // A snapshot does not hide a table's rewriting, so migrations wait: first for this lock, then for the tables.
  await client.query("SELECT pg_advisory_lock_shared($1)", [MIGRATION_LOCK]);
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${PORTABLE_SETTINGS}`);
  const tables = await listTables(client);
  const migrations = tables.some(({ name }) => name === HISTORY_TABLE) ? await readHistory(client) : [];
  if (migrations.length === 0) {
    throw new EvenhandError("not-found", `There is no Evenhand data in the database "${client.database}".`);
  }
  await client.query(`LOCK ${sqlNames(tables)} IN ACCESS SHARE MODE`);
  await client.query("SELECT pg_advisory_unlock_shared($1)", [MIGRATION_LOCK]);
  return {
    header: { kind: KIND, format: FORMAT, createdAt: now().toISOString(), migrations },
    tables: tables.filter(({ name }) => name !== HISTORY_TABLE),
  };
}

async function* readTables(
  client: pg.Client,
  tables: Table[],
  counts: RowCounts,
): AsyncGenerator<Part, void> {
  for (const { name, sqlName, columns } of tables) {
    yield { table: name, columns: columns.map((column) => column.name) };
    const values = columns.map((column) => `${column.sqlName}::text`);
    const { rows: sizes } = await client.query<{ widest: number | null }>(
      `SELECT max(${values.map((value) => `coalesce(octet_length(${value}), 0)`).join(" + ")}) AS widest
       FROM ONLY ${sqlName}`,
    );
    const step = Math.min(BATCH.rows, Math.ceil(BATCH.bytes / (sizes[0]?.widest || 1)));
    await client.query(
      `DECLARE backup NO SCROLL CURSOR FOR SELECT ${values.join(", ")} FROM ONLY ${sqlName}`,
    );
    for (;;) {
      const { rows } = await client.query<Row>({ text: `FETCH ${step} FROM backup`, rowMode: "array" });
      counts.set(name, (counts.get(name) ?? 0) + rows.length);
      if (rows.length === 0) break;
      yield rows;
    }
    await client.query("CLOSE backup");
  }
}
