import { once } from "node:events";
import net from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import type { EvenhandError } from "../../error.ts";
import { createDataFolder } from "../data-folder.ts";
import { lockFolder } from "../folder-lock.ts";
import { announcedUrl, Cluster, clusterUrl } from "./cluster.ts";
import { probe } from "./connection.ts";

export interface EmbeddedPostgres {
  url: string;
  /** Settles only if Postgres ends without having been asked to. */
  lost: Promise<EvenhandError>;
  stop(): Promise<void>;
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
    const postgres = await launch(cluster, dataFolder, lifetime === "durable");
    return { ...postgres, stop: () => postgres.stop().finally(lock.release) };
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
  // After a power cut the file's process id may belong to a stranger, and Postgres would refuse to start.
  await cluster.forgetProcess();
}

async function launch(cluster: Cluster, dataFolder: string, durable: boolean): Promise<EmbeddedPostgres> {
  const port = await freePort();
  const url = await clusterUrl(dataFolder, port);
  const parameters = [
    `--port=${port}`,
    "--listen_addresses=127.0.0.1",
    "--unix_socket_directories=",
    // Failed statements and rows can hold rankings, which belong in no log.
    "--log_error_verbosity=terse",
    "--log_min_error_statement=panic",
    "--log_checkpoints=off",
    `--fsync=${durable ? "on" : "off"}`,
  ];
  // Detached, Postgres misses the terminal's Ctrl-C and so outlasts the requests still being answered.
  const child = cluster.spawn("postgres", ["-D", cluster.pathFor("cluster"), ...parameters], durable);
  await once(child, "spawn");
  const exited = once(child, "exit");
  let stopping = false;

  function isRunning(): boolean {
    return child.exitCode === null && child.signalCode === null;
  }
  function interrupt(): void {
    child.kill("SIGINT");
  }
  async function stop(): Promise<void> {
    stopping = true;
    if (process.platform !== "win32") interrupt();
    else if (isRunning()) await cluster.run("pg_ctl", ["kill", "INT", String(child.pid)]);
    await exited;
  }

  process.once("exit", interrupt);
  const lost = new Promise<EvenhandError>((resolve) => {
    child.once("exit", () => {
      process.off("exit", interrupt);
      if (!stopping) resolve(cluster.failure());
    });
  });

  while ((await probe(url)) !== "ready") {
    if (!isRunning()) throw cluster.failure();
    await delay(50);
  }
  return { url, lost, stop };
}

export async function freePort(): Promise<number> {
  const server = net.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}
