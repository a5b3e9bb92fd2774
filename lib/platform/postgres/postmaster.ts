import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import type { Cluster } from "./cluster.ts";
import { probe } from "./connection.ts";

/** One run of Postgres's main process. */
export interface Postmaster {
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

/** Returns once Postgres answers at `url`, and throws if it ends first. The caller holds the folder's lock. */
export async function startPostmaster(cluster: Cluster, url: string, durable: boolean): Promise<Postmaster> {
  // After a power cut the file's process id may belong to a stranger, and Postgres would refuse to start.
  await cluster.forgetProcess();
  const parameters = [
    `--port=${new URL(url).port}`,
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

  function isRunning(): boolean {
    return child.exitCode === null && child.signalCode === null;
  }
  function interrupt(): void {
    child.kill("SIGINT");
  }
  async function stop(): Promise<void> {
    if (process.platform !== "win32") interrupt();
    else if (isRunning()) await cluster.run("pg_ctl", ["kill", "INT", String(child.pid)]);
    await exited;
  }

  process.once("exit", interrupt);
  child.once("exit", () => process.off("exit", interrupt));

  while ((await probe(url)) !== "ready") {
    if (!isRunning()) throw cluster.failure();
    await delay(50);
  }
  return { exited, stop };
}
