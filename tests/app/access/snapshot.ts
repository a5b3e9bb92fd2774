import pg from "pg";

/** These change with no harm done: a refusal may be counted, and mail is sent in the background. */
const BOOKKEEPING = { tables: ["RateCount"], columns: "{lastUsedAt,dueAt,attempts,settledAt}" };

/** Copies every table, so that each request can start from the same data and be checked against it. */
export async function takeSnapshot(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  // Turns off the foreign keys, and the triggers that freeze history, for this connection.
  await client.query("SET session_replication_role = replica");
  const { rows } = await client.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const tables: string[] = rows.map(({ tablename }) => tablename);
  await client.query(tables.map((name) => `CREATE TEMP TABLE "was_${name}" AS TABLE "${name}"`).join(";"));

  const digestOf = (name: string) =>
    `(SELECT sum(hashtextextended((to_jsonb(t) - $1::text[])::text, 0)) FROM "${name}" t)`;
  const text = tables
    .map(
      (name) =>
        `SELECT '${name}' AS name WHERE ${digestOf(name)} IS DISTINCT FROM ${digestOf(`was_${name}`)}`,
    )
    .join(" UNION ALL ");

  return {
    /** Puts the data back, and names the tables that had changed. */
    async restore() {
      const differing = await client.query({ name: "differing", text, values: [BOOKKEEPING.columns] });
      const changed: string[] = differing.rows.map(({ name }) => name);
      const steps = changed.map(
        (name) => `DELETE FROM "${name}"; INSERT INTO "${name}" TABLE "was_${name}";`,
      );
      await client.query(steps.join(""));
      return changed.filter((name) => !BOOKKEEPING.tables.includes(name));
    },
    close: () => client.end(),
  };
}
