import PgBoss from "pg-boss";
import { withConnection } from "../postgres/connection.ts";
import { LANES } from "./job.ts";

const ADVISORY_LOCK = 72_707_370;

/** Creates or upgrades pg-boss's own schema, and the queues in it. */
export function installJobQueue(url: string): Promise<void> {
  return withConnection(url, async (client) => {
    // Servers that start together take turns. Held until the connection ends.
    await client.query("SELECT pg_advisory_lock($1)", [ADVISORY_LOCK]);
    const boss = new PgBoss({
      db: { executeSql: (text, values) => client.query(text, values) },
      schedule: false,
      supervise: false,
    });
    await boss.start();
    // A "short" queue holds one waiting job for each key.
    for (const name of Object.keys(LANES)) await boss.createQueue(name, { name, policy: "short" });
    await boss.stop({ graceful: false });
  });
}
