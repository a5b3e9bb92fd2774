import { execFileSync, spawnSync } from "node:child_process";
import { EvenhandError } from "../../common/error.ts";

export interface SystemUser {
  uid: number;
  gid: number;
}

/** Postgres refuses to run as root, so root runs it as `nobody`. Anyone else runs it as herself. */
export function unprivilegedUser(): SystemUser | undefined {
  if (process.getuid?.() !== 0) return undefined;
  try {
    return { uid: idOfNobody("-u"), gid: idOfNobody("-g") };
  } catch {
    throw new EvenhandError(
      "unavailable",
      'Postgres cannot run as root, and there is no user "nobody". Start as another user, or set DATABASE_URL.',
    );
  }
}

function idOfNobody(flag: string): number {
  // macOS gives nobody the id -2 and prints it unsigned; Node wants it signed.
  return Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8", stdio: "pipe" })) | 0;
}

/** Whether the user may run this file or enter this folder, given the folders above it. */
export function canReach(user: SystemUser, target: string): boolean {
  return spawnSync("/bin/sh", ["-c", 'test -x "$0"', target], { ...user, cwd: "/" }).status === 0;
}
