import { afterAll, beforeAll, expect } from "vitest";
import { connectDatabase, database, disconnectDatabase } from "../../lib/platform/database.ts";
import { createMigratedDatabase } from "./cluster.ts";

/**
 * Gives the calling test file a migrated database of its own and points `database()` at it.
 * The result can be read inside tests, for instance to pass `url` to a command as DATABASE_URL.
 */
export function useTestDatabase() {
  const created = { url: "", name: "" };
  beforeAll(async () => {
    created.url = await createMigratedDatabase();
    created.name = new URL(created.url).pathname.slice(1);
    connectDatabase(created.url);
  });
  afterAll(disconnectDatabase);
  return created;
}

/** Other files' databases are in the same cluster, and their waits do not count. */
export async function untilWaitingForLock(count: number) {
  const waiting = () => database().$queryRaw`
    SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()`;
  await expect.poll(waiting, { timeout: 45_000 }).toHaveLength(count);
}
