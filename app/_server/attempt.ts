import "server-only";
import { unstable_rethrow } from "next/navigation";
import type { ActionResult } from "@/app/_ui/action-result";
import { isEvenhandError } from "@/lib/error";
import { log } from "@/lib/platform/log";

/** Runs a server action's work and reports a refusal as a value. Redirects pass through. */
export async function attempt<Data>(work: () => Promise<Data>): Promise<ActionResult<Data>> {
  try {
    return { ok: true, data: await work() };
  } catch (error) {
    unstable_rethrow(error);
    if (isEvenhandError(error))
      return { ok: false, code: error.code, error: error.message, field: error.field };
    log.error({ err: error }, "A server action failed");
    return {
      ok: false,
      code: "unavailable",
      error: "Something went wrong on the server. What you entered is still here: try again in a moment.",
    };
  }
}
