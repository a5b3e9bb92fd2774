import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { INSTALL_FOLDER } from "../../lib/platform/install-folder.ts";

export interface Server {
  url: string;
  queryCount(): Promise<number>;
  /** The highest resident memory so far of the server, and of its children that are running now. */
  peakMb(): { server: number; children: number };
  stop(): Promise<void>;
}

/** A process may end between two reads. */
function readProc(file: string): string {
  try {
    return readFileSync(`/proc/${file}`, "utf8");
  } catch {
    return "";
  }
}

function peakOf(pid: number | string): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0) / 1024;
}

/** The built `evenhand serve`, with none of the developer's own settings. */
export async function startServer(databaseUrl: string): Promise<Server> {
  const child = fork(path.join(INSTALL_FOLDER, "dist", "cli", "main.js"), ["serve", "--port", "0"], {
    execArgv: ["--import", new URL("count-queries.js", import.meta.url).href],
    env: { NODE_ENV: "production", DATABASE_URL: databaseUrl },
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const pid = child.pid!;
  const exited = once(child, "exit");
  const port = await new Promise<string | undefined>((resolve, reject) => {
    let output = "";
    child.stdout!.on("data", (text: Buffer) => {
      output += text.toString();
      if (output.includes("Press Ctrl-C")) resolve(/running at http:\S+:(\d+)/.exec(output)?.[1]);
    });
    exited.then(() => reject(new Error(`The server did not start.\n${output}`)), reject);
  });
  return {
    url: `http://127.0.0.1:${port}`,
    async queryCount(): Promise<number> {
      child.send("count");
      return (await once(child, "message"))[0] as number;
    },
    peakMb(): { server: number; children: number } {
      const children = readProc(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [];
      // Until it has started its own program, a child reports the server's memory.
      const started = children.filter((id) => readProc(`${id}/cmdline`) !== readProc(`${pid}/cmdline`));
      return { server: peakOf(pid), children: started.map(peakOf).reduce((sum, mb) => sum + mb, 0) };
    },
    async stop(): Promise<void> {
      child.kill();
      await exited;
    },
  };
}
