import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { announcedUrl } from "../../lib/platform/postgres/cluster.ts";
import { TEST_HOST } from "./browser.ts";
import { ensureBuilt, startServer } from "./server.ts";

async function describeServer(url: string, dataDir: string) {
  Object.assign(process.env, {
    EVENHAND_TEST_URL: url,
    EVENHAND_TEST_BASE_URL: `http://${TEST_HOST}:${new URL(url).port}`,
    EVENHAND_TEST_DATA_DIR: dataDir,
    EVENHAND_TEST_DATABASE_URL: (dataDir && (await announcedUrl(dataDir))) ?? "",
  });
}

/** Starts a server for the browser tests, unless EVENHAND_TEST_URL names one that is running. */
export default async function setUp() {
  if (process.env.EVENHAND_TEST_URL) {
    await describeServer(process.env.EVENHAND_TEST_URL, process.env.EVENHAND_TEST_DATA_DIR ?? "");
    return;
  }
  ensureBuilt();
  const dataDir = await mkdtemp(path.join(tmpdir(), "evenhand-browser-"));
  const server = await startServer(["--data-dir", dataDir]);
  server.process.stderr.pipe(process.stderr);
  await describeServer(server.url, dataDir);
  return async () => {
    await server.stop();
    await rm(dataDir, { recursive: true });
  };
}
