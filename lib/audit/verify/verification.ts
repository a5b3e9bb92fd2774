import { countOf } from "../../common/describe.ts";

export type CheckStatus = "passed" | "failed" | "not-possible";

export interface Check {
  /** Its number in docs/audit.md. */
  number: number;
  /** For programs to match on. */
  id: string;
  /** What holds if it passes, as a plain sentence. */
  statement: string;
  status: CheckStatus;
  /** What differs, or why the check was not possible. */
  detail?: string;
}

export interface Verification {
  /** No check failed. */
  ok: boolean;
  checks: Check[];
}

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
