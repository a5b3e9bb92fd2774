import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { INSTALL_FOLDER } from "../../lib/platform/install-folder.ts";

export interface RunOptions {
  env?: Record<string, string | undefined>;
  cwd?: string;
  uid?: number;
  gid?: number;
  detached?: boolean;
}

export const TSX = ["--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href];

/** Starts a program and gathers its output. It inherits none of the developer's own Evenhand settings. */
export function launch([program, ...args]: string[], { env, ...options }: RunOptions = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL$|PORT$|NODE_ENV$|EVENHAND_(?!TEST_)|npm_lifecycle_)/.test(name),
  );
  const child = spawn(program!, args, {
    ...options,
    env: { ...Object.fromEntries(inherited), ...env } as NodeJS.ProcessEnv,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  const finished = once(child, "close").then(() => ({ status: child.exitCode, ...output }));
  return { process: child, output, finished };
}

export const BUILT_CLI = [process.execPath, path.join(INSTALL_FOLDER, "dist", "cli", "main.js")];

export function runCli(args: string[], options: RunOptions = {}) {
  return launch([...BUILT_CLI, ...args], options).finished;
}
