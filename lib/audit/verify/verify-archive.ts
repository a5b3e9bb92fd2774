import { judge } from "./checks.ts";
import { kindOf, readArchive } from "./read.ts";
import type { Verification } from "./verification.ts";
import { verifyFiles } from "./verify-files.ts";

/** Checks a group's history, and that it still holds an archive or a record kept earlier. It never throws. */
export function verifyArchive(archive: unknown, earlier?: unknown): Verification {
  const fault = kindOf(archive) === "archive" ? undefined : readArchive(archive).fault;
  if (fault !== undefined) return { ok: false, checks: [judge("archive", fault)] };
  const { ok, checks } = verifyFiles({ subject: archive, earlier });
  return { ok, checks };
}
