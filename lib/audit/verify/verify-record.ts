import type { Verification } from "./verification.ts";
import { verifyFiles } from "./verify-files.ts";

/** Checks a record, a full record or an archive, as deeply as the files allow. It never throws. */
export function verifyRecord(record: unknown, receipt?: unknown): Verification {
  const { ok, checks } = verifyFiles({ subject: record, receipt });
  return { ok, checks };
}
