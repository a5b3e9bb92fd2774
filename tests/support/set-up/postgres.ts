import { prepareDatabase } from "../../../lib/platform/with-database.ts";
import { startScratchPostgres } from "../../../scripts/scratch-postgres.ts";
import { createDatabase, MIGRATED } from "../cluster.ts";

/** Starts the one cluster of this run, with a migrated template in it. Whoever comes second finds it running. */
export default async function setUp() {
  if (process.env.EVENHAND_TEST_CLUSTER) return;
  const postgres = await startScratchPostgres();
  process.env.EVENHAND_TEST_CLUSTER = postgres.url;
  await prepareDatabase(await createDatabase("", MIGRATED));
  return postgres.discard;
}
