import { constants } from "node:os";
import type { RowCounts } from "../platform/backup/format.ts";

/** Unlike dying of the signal, exiting removes a half-written file and stops a Postgres that was started here. */
export function exitOnSignal(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** Enough for a person to see that it is the data she meant. */
export function describeCounts(counts: RowCounts): string {
  const amounts = ["Account", "Group", "Round"].map((table) => {
    const count = counts.get(table) ?? 0;
    return `${count.toLocaleString("en")} ${table.toLowerCase()}${count === 1 ? "" : "s"}`;
  });
  return new Intl.ListFormat("en-GB").format(amounts);
}
