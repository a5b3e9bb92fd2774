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
