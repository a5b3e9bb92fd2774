import { announcedUrl } from "../../../lib/platform/postgres/cluster.ts";
import { TEST_HOST } from "../browser.ts";
import { createMigratedDatabase } from "../cluster.ts";
import { ensureBuilt, startServer } from "../server.ts";

function describeServer(url: string, databaseUrl: string | null) {
  Object.assign(process.env, {
    EVENHAND_TEST_URL: url,
    EVENHAND_TEST_BASE_URL: `http://${TEST_HOST}:${new URL(url).port}`,
    EVENHAND_TEST_DATABASE_URL: databaseUrl ?? "",
  });
}

/** Starts a server for the browser tests, unless EVENHAND_TEST_URL names one that is running. */
export default async function setUp() {
  const { EVENHAND_TEST_URL: running, EVENHAND_TEST_DATA_DIR: dataDir = "" } = process.env;
  if (running) return describeServer(running, await announcedUrl(dataDir));
  ensureBuilt();
  const databaseUrl = await createMigratedDatabase();
  const server = await startServer([], { env: { DATABASE_URL: databaseUrl } });
  server.process.stderr.pipe(process.stderr);
  describeServer(server.url, databaseUrl);
  return async () => void (await server.stop());
}
