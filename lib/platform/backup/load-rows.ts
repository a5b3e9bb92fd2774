import { isDeepStrictEqual } from "node:util";
import type pg from "pg";
import { EvenhandError } from "../../common/error.ts";
import { HISTORY_TABLE } from "../migrate.ts";
import { listTables, OWN_SCHEMA, sqlNames, type Table } from "./catalogue.ts";
import type { Part, RowCounts, TableStart } from "./format.ts";

export interface Loaded {
  counts: RowCounts;
  /** Tables in the backup that no migration made: the host's own. */
  leftOut: string[];
}

/** Fills the tables that the backup's migrations have just made. The file supplies parameters, never SQL. */
export async function loadRows(client: pg.Client, parts: AsyncIterable<Part>): Promise<Loaded> {
  const tables = (await listTables(client)).filter(({ name }) => name !== HISTORY_TABLE);
  const raiseGuards = await lowerGuards(client, tables);
  // The backup also has any row that a migration has put in.
  await client.query(`TRUNCATE ${sqlNames(tables)}`);

  const counts: RowCounts = new Map();
  const leftOut: string[] = [];
  let table: Table | undefined;
  for await (const part of parts) {
    if (!Array.isArray(part)) {
      table = tableFor(part, tables);
      if (table) counts.set(table.name, counts.get(table.name) ?? 0);
      else leftOut.push(part.table);
    } else if (table) {
      const values = table.columns.map((_, index) => part.map((row) => row[index]));
      await client.query(insertion(table), values);
      counts.set(table.name, (counts.get(table.name) ?? 0) + part.length);
    }
  }
  const missing = tables.find(({ name }) => !counts.has(name));
  if (missing) throw new EvenhandError("invalid-input", `The backup lacks the table ${missing.sqlName}.`);

  await raiseGuards();
  await advanceSequences(client, tables);
  return { counts, leftOut };
}

/** The table with its columns in the file's order. */
function tableFor(start: TableStart, tables: Table[]): Table | undefined {
  const table = tables.find(({ name }) => name === start.table);
  if (!table) return undefined;
  if (!isDeepStrictEqual(start.columns.toSorted(), table.columns.map(({ name }) => name).sort())) {
    const message = `The backup's table ${table.sqlName} has other columns than its migrations give it.`;
    throw new EvenhandError("invalid-input", message);
  }
  const columns = table.columns.toSorted(
    (a, b) => start.columns.indexOf(a.name) - start.columns.indexOf(b.name),
  );
  return { ...table, columns };
}

function insertion({ sqlName, columns }: Table): string {
  const values = columns.map((column) => `${column.sqlName}::${column.type}`).join(", ");
  const parameters = columns.map((_, index) => `unnest($${index + 1}::text[])`).join(", ");
  return `INSERT INTO ${sqlName} (${sqlNames(columns)}) OVERRIDING SYSTEM VALUE
    SELECT ${values} FROM ROWS FROM (${parameters}) AS given (${sqlNames(columns)})`;
}

/**
 * Lifts the triggers and foreign keys, as a table's owner may, and answers how to put them back.
 * A key checks every row as it returns, so tables load in any order, even those that point at each other.
 */
async function lowerGuards(client: pg.Client, tables: Table[]): Promise<() => Promise<void>> {
  const { rows: keys } = await client.query<{ lower: string; raise: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lower,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS raise
    FROM pg_constraint WHERE connamespace = ${OWN_SCHEMA} AND contype = 'f' ORDER BY oid`);
  const triggers = tables.map(({ sqlName }) => ({
    lower: `ALTER TABLE ${sqlName} DISABLE TRIGGER USER`,
    raise: `ALTER TABLE ${sqlName} ENABLE TRIGGER USER`,
  }));
  const guards = [...keys, ...triggers];
  await client.query(guards.map(({ lower }) => lower).join(";"));
  return async () => void (await client.query(guards.map(({ raise }) => raise).join(";")));
}

async function advanceSequences(client: pg.Client, tables: Table[]): Promise<void> {
  for (const table of tables) {
    for (const { sqlName, sequence } of table.columns) {
      if (sequence)
        await client.query(`SELECT setval($1, max(${sqlName})) FROM ${table.sqlName}`, [sequence]);
    }
  }
}
