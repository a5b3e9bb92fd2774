import { execFileSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { connectDatabase, disconnectDatabase } from "../../lib/platform/database.ts";
import { INSTALL_FOLDER } from "../../lib/platform/install-folder.ts";
import { startEmbeddedPostgres } from "../../lib/platform/postgres/embedded.ts";
import { type Server, startServer } from "./server.ts";

/** Runs a benchmark against the built server and a new Postgres that syncs to disk. `measure` gives the targets missed. */
export async function benchmarkServer(measure: (server: Server) => Promise<string[]>): Promise<void> {
  if (process.platform !== "linux") {
    console.error("This benchmark reads memory from /proc, so it needs Linux.");
    process.exit(2);
  }
  const build = path.join(INSTALL_FOLDER, "scripts", "build.ts");
  execFileSync(process.execPath, ["--import", "tsx", build], { stdio: "inherit" });

  const folder = await mkdtemp(path.join(tmpdir(), "evenhand-bench-"));
  const postgres = await startEmbeddedPostgres(folder, "durable");
  if (!postgres) throw new Error(`The new folder ${folder} is already in use.`);
  // A durable Postgres does not hear the terminal's Ctrl-C, but is stopped when this process exits.
  process.once("SIGINT", () => process.exit(130));
  let server: Server | undefined;
  try {
    server = await startServer(postgres.url);
    connectDatabase(postgres.url);
    const misses = await measure(server);
    console.log(misses.length === 0 ? "Every target holds." : `Targets missed:\n${misses.join("\n")}`);
    process.exitCode = misses.length === 0 ? 0 : 1;
  } finally {
    await server?.stop();
    await disconnectDatabase();
    await postgres.stop();
    await rm(folder, { recursive: true });
  }
}
