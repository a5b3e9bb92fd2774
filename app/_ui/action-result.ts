import type { ErrorCode } from "@/lib/error";

export interface ActionFailure {
  ok: false;
  code: ErrorCode;
  error: string;
  field?: string;
}

/** What every server action answers. Refusals are values, because Next hides the text of thrown errors. */
export type ActionResult<Data = void> = { ok: true; data: Data } | ActionFailure;
