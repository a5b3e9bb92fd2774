import { EvenhandError } from "../../error.ts";
import { dataFolder } from "../data-folder.ts";
import { announcedUrl, hasCluster } from "../postgres/cluster.ts";
import { probe } from "../postgres/connection.ts";
import { startEmbeddedPostgres } from "../postgres/embedded.ts";
import { settings } from "../settings.ts";

export interface Place {
  url: string;
  description: string;
}

type Work<Result> = (place: Place) => Promise<Result>;

/** Existing data, as it is: nothing is created or migrated. A server may be running on it. */
export function withSource<Result>(dataDir: string | undefined, work: Work<Result>): Promise<Result> {
  return withPlace(dataDir, work, async (folder) => {
    if (!hasCluster(folder)) {
      const message = `There is no Evenhand data in ${folder}. Name the server's folder with --data-dir, or set DATABASE_URL.`;
      throw new EvenhandError("not-found", message);
    }
    const own = await startEmbeddedPostgres(folder, "durable");
    if (own) return work({ url: own.url, description: folder }).finally(own.stop);
    const url = await announcedUrl(folder);
    if (url && (await probe(url)) === "ready") return work({ url, description: folder });
    throw new EvenhandError(
      "unavailable",
      `Evenhand is starting or stopping on ${folder}. Try again shortly.`,
    );
  });
}

/** A database to restore into. A data folder is made if need be, and held against any server. */
export function withTarget<Result>(dataDir: string | undefined, work: Work<Result>): Promise<Result> {
  return withPlace(dataDir, work, async (folder) => {
    const own = await startEmbeddedPostgres(folder, "durable");
    if (!own) throw new EvenhandError("conflict", `Evenhand is running on ${folder}. Stop it first.`);
    return work({ url: own.url, description: folder }).finally(own.stop);
  });
}

async function withPlace<Result>(
  dataDir: string | undefined,
  outside: Work<Result>,
  embedded: (folder: string) => Promise<Result>,
): Promise<Result> {
  const url = settings().DATABASE_URL;
  if (!url) return embedded(dataFolder(dataDir));
  // Whoever moves between the two is likely to have both at hand, and a guess could pick the wrong one.
  if (dataDir) {
    throw new EvenhandError(
      "invalid-input",
      "Both --data-dir and DATABASE_URL name a database. Leave one out.",
    );
  }
  return outside({ url, description: "the Postgres at DATABASE_URL" });
}
