import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

export function childrenOf(pid: number) {
  // Linux's own list is read in an instant, so a kill lands when it was meant to.
  const list = `/proc/${pid}/task/${pid}/children`;
  if (existsSync(list)) return readFileSync(list, "utf8").split(" ").filter(Boolean).map(Number);
  return execFileSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([, parent]) => parent === pid)
    .map(([child]) => child);
}

export function postmasterOf(dataDir: string) {
  return parseInt(readFileSync(path.join(dataDir, "postgres", "cluster", "postmaster.pid"), "utf8"));
}

/** Stops the parent first, so that it neither starts a child nor frees a child's id meanwhile. */
export function killFamily(parent: number, spared?: number) {
  process.kill(parent, "SIGSTOP");
  const children = childrenOf(parent).filter((pid) => pid !== spared);
  for (const pid of [...children, parent]) process.kill(pid, "SIGKILL");
  return children;
}
