import type pg from "pg";

export interface Column {
  name: string;
  sqlName: string;
  type: string;
  /** The sequence that numbers it, if one does. */
  sequence: string | null;
}

export interface Table {
  name: string;
  sqlName: string;
  /** Without those that Postgres computes. */
  columns: Column[];
}

/** Holds for the open transaction: values are spelt one way, and the host's time limits cut nothing short. */
export const PORTABLE_SETTINGS: string = `
  SET LOCAL TimeZone = 'UTC';
  SET LOCAL DateStyle = 'ISO, YMD';
  SET LOCAL IntervalStyle = 'iso_8601';
  SET LOCAL extra_float_digits = 3;
  SET LOCAL bytea_output = 'hex';
  SET LOCAL row_security = off;
  SET LOCAL statement_timeout = 0;
  SET LOCAL idle_in_transaction_session_timeout = 0`;

/** The schema that the migrations fill. The job queue has another. */
export const OWN_SCHEMA: string = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

/** Every table in that schema, but for those that an extension brought. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT t.relname AS name, quote_ident(t.relname) AS "sqlName",
      json_agg(json_build_object(
        'name', a.attname,
        'sqlName', quote_ident(a.attname),
        'type', format_type(a.atttypid, a.atttypmod),
        'sequence', pg_get_serial_sequence(t.oid::regclass::text, a.attname)
      ) ORDER BY a.attnum) AS columns
    FROM pg_class t JOIN pg_attribute a ON a.attrelid = t.oid
    WHERE t.relnamespace = ${OWN_SCHEMA} AND t.relkind = 'r'
      AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = t.tableoid AND objid = t.oid AND deptype = 'e')
    GROUP BY t.relname ORDER BY t.relname`);
  return rows;
}

export function sqlNames(things: { sqlName: string }[]): string {
  return things.map(({ sqlName }) => sqlName).join(", ");
}
