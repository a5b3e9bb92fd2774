import { setTimeout as delay } from "node:timers/promises";
import { EvenhandError } from "../common/error.ts";
import { dataFolder } from "./data-folder.ts";
import { connectDatabase, disconnectDatabase } from "./database.ts";
import { installJobQueue } from "./jobs/install.ts";
import { migrate, readMigrations } from "./migrate.ts";
import { announcedUrl, hasCluster } from "./postgres/cluster.ts";
import { probe } from "./postgres/connection.ts";
import { startEmbeddedPostgres } from "./postgres/embedded.ts";
import { settings } from "./settings.ts";

export interface DatabaseOptions {
  dataDir?: string;
}

const WAITS_FOR_OTHER_PROCESS = 40;

export async function prepareDatabase(url: string): Promise<void> {
  await migrate(url, await readMigrations());
  await installJobQueue(url);
}

/** Migrates the database at `url` and points `database()` at it while `work` runs. */
export async function withDatabaseAt<Result>(url: string, work: () => Promise<Result>): Promise<Result> {
  await prepareDatabase(url);
  connectDatabase(url);
  try {
    return await work();
  } finally {
    await disconnectDatabase();
  }
}

/** The Postgres of a data folder that exists: a running server's, or one started for as long as `work` runs. */
export async function withExistingCluster<Result>(
  folder: string,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  if (!hasCluster(folder)) {
    throw new EvenhandError(
      "not-found",
      `There is no Evenhand data in ${folder}. Name the server's folder with --data-dir, or set DATABASE_URL.`,
    );
  }
  // The folder's holder may be just starting or just stopping.
  for (let wait = 0; wait < WAITS_FOR_OTHER_PROCESS; wait++) {
    const own = await startEmbeddedPostgres(folder, "durable");
    if (own) return work(own.url).finally(own.stop);
    const url = await announcedUrl(folder);
    if (url && (await probe(url)) === "ready") return work(url);
    await delay(250);
  }
  throw new EvenhandError(
    "unavailable",
    `Evenhand is running on ${folder}, but its database does not answer.`,
  );
}

/** For commands that work on existing data, whether or not a server is running on it. */
export async function withDatabase<Result>(
  options: DatabaseOptions,
  work: () => Promise<Result>,
): Promise<Result> {
  const outsideUrl = settings().DATABASE_URL;
  if (outsideUrl) return withDatabaseAt(outsideUrl, work);
  return withExistingCluster(dataFolder(options.dataDir), (url) => withDatabaseAt(url, work));
}
