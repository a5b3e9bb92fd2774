import { EvenhandError } from "../../common/error.ts";
import { dataFolder } from "../data-folder.ts";
import { startEmbeddedPostgres } from "../postgres/embedded.ts";
import { settings } from "../settings.ts";
import { withExistingCluster } from "../with-database.ts";

export interface Place {
  url: string;
  description: string;
}

type Work<Result> = (place: Place) => Promise<Result>;

/** Existing data, as it is: nothing is created or migrated. A server may be running on it. */
export function withSource<Result>(dataDir: string | undefined, work: Work<Result>): Promise<Result> {
  return withPlace(dataDir, work, (folder) =>
    withExistingCluster(folder, (url) => work({ url, description: folder })),
  );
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
