import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder, closed to other users, that is removed when the calling test ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "evenhand-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
