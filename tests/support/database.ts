import { afterAll, beforeAll } from "vitest";
import { connectDatabase, disconnectDatabase } from "../../lib/platform/database.ts";
import { prepareDatabase } from "../../lib/platform/with-database.ts";
import { type ScratchPostgres, startScratchPostgres } from "../../scripts/scratch-postgres.ts";

/**
 * Gives the calling test file a migrated Postgres of its own and points `database()` at it.
 * The result's `url` can be read inside tests, to pass to a command as DATABASE_URL.
 */
export function useTestDatabase() {
  let postgres: ScratchPostgres | undefined;
  beforeAll(async () => {
    postgres = await startScratchPostgres();
    await prepareDatabase(postgres.url);
    connectDatabase(postgres.url);
  });
  afterAll(async () => {
    await disconnectDatabase();
    await postgres?.discard();
  });
  return {
    get url() {
      if (!postgres) throw new Error("The test database has not started yet.");
      return postgres.url;
    },
  };
}
