import { execFileSync } from "node:child_process";
import path from "node:path";
import { INSTALL_FOLDER } from "../../lib/platform/install-folder.ts";
import { BUILT_CLI, launch, type RunOptions, TSX } from "./cli.ts";
import { NO_RELAY } from "./no-relay.ts";

export function ensureBuilt() {
  const build = path.join(INSTALL_FOLDER, "scripts", "build.ts");
  execFileSync(process.execPath, [...TSX, build], { stdio: "inherit" });
}

/** Starts the built `evenhand serve` on a free port, and waits until it says that it is ready. */
export async function startServer(
  args: string[],
  { command = [...BUILT_CLI, "serve"], ...options }: RunOptions & { command?: string[] } = {},
) {
  const running = launch([...command, "--port", "0", ...args], {
    ...options,
    env: { ...NO_RELAY, ...options.env },
  });
  await new Promise<void>((resolve, reject) => {
    running.process.stdout.on("data", () => {
      if (running.output.stdout.includes("Press Ctrl-C")) resolve();
    });
    running.finished.then(
      ({ stdout, stderr }) => reject(new Error(`No server:\n${stdout}${stderr}`)),
      reject,
    );
  });
  const port = Number(/running at http:\S+:(\d+)/.exec(running.output.stdout)?.[1]);
  return {
    ...running,
    port,
    url: `http://127.0.0.1:${port}`,
    stop(signal: NodeJS.Signals = "SIGTERM") {
      running.process.kill(signal);
      return running.finished;
    },
  };
}
