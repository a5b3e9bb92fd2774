import { once } from "node:events";
import net from "node:net";
import { createDataFolder } from "../data-folder.ts";
import { lockFolder } from "../folder-lock.ts";
import { announcedUrl, Cluster, clusterUrl } from "./cluster.ts";
import { probe } from "./connection.ts";
import { keepRunning, type Supervised } from "./keep-running.ts";
import { startPostmaster } from "./postmaster.ts";

export interface EmbeddedPostgres extends Supervised {
  url: string;
}

/** A throwaway cluster skips writing through to disk, and ends with the terminal's Ctrl-C. */
export type Lifetime = "durable" | "throwaway";

/** Null when another process is using the folder. */
export async function startEmbeddedPostgres(
  dataFolder: string,
  lifetime: Lifetime,
): Promise<EmbeddedPostgres | null> {
  await createDataFolder(dataFolder);
  const lock = await lockFolder(dataFolder);
  if (!lock) return null;
  try {
    const cluster = await Cluster.open(dataFolder, lifetime === "durable");
    await stopOrphan(cluster, dataFolder);
    // Every restart takes the same port, so that a pool finds Postgres again.
    const url = await clusterUrl(dataFolder, await freePort());
    const { lost, stop } = await keepRunning(() => startPostmaster(cluster, url, lifetime === "durable"));
    return { url, lost, stop: () => stop().finally(lock.release) };
  } catch (error) {
    await lock.release();
    throw error;
  }
}

/** With the lock in hand, a Postgres that still runs here was left by a launcher that was killed. */
async function stopOrphan(cluster: Cluster, dataFolder: string): Promise<void> {
  const url = await announcedUrl(dataFolder);
  if (url && (await probe(url)) !== "absent") {
    await cluster.run("pg_ctl", ["stop", "--mode=fast", `--pgdata=${cluster.pathFor("cluster")}`]);
  }
}

export async function freePort(): Promise<number> {
  const server = net.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}
