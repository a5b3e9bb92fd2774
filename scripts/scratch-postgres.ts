import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { startEmbeddedPostgres } from "../lib/platform/postgres/embedded.ts";

export interface ScratchPostgres {
  url: string;
  discard(): Promise<void>;
}

/** An empty Postgres in a temporary folder. */
export async function startScratchPostgres(): Promise<ScratchPostgres> {
  const folder = await mkdtemp(path.join(tmpdir(), "evenhand-scratch-"));
  const postgres = await startEmbeddedPostgres(folder, "throwaway");
  if (!postgres) throw new Error(`The new folder ${folder} is already in use.`);
  return {
    url: postgres.url,
    discard: () => postgres.stop().then(() => rm(folder, { recursive: true })),
  };
}
