import { countOf } from "../../describe.ts";
import type { Check, CheckStatus } from "./verification.ts";

/** The checks summed up. It never says "all passed" while some were not possible. */
export function verdictOf(checks: readonly Check[]): string {
  function count(wanted: CheckStatus): number {
    return checks.filter(({ status }) => status === wanted).length;
  }
  const [passed, failed, open] = [count("passed"), count("failed"), count("not-possible")];
  if (failed > 0) return `${countOf(failed, "check")} failed.`;
  if (open === 0) return `All ${passed} checks passed.`;
  return `No check failed: ${passed} passed, and ${open} ${open === 1 ? "was" : "were"} not possible with these files.`;
}
