import "server-only";
import type { Download } from "./download";

export function csvFile(name: string, body: string): Download {
  return { name: `evenhand-${name}.csv`, type: "text/csv; charset=utf-8", body };
}
