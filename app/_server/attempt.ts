import "server-only";
import { unstable_rethrow } from "next/navigation";
import type { ActionResult } from "@/app/_ui/action-result";
import { isEvenhandError } from "@/lib/error";
import { log } from "@/lib/platform/log";
import { outageBehind } from "@/lib/platform/outage";

/** Runs a server action's work and reports a refusal as a value. Redirects pass through. */
export async function attempt<Data>(work: () => Promise<Data>): Promise<ActionResult<Data>> {
  try {
    return { ok: true, data: await work() };
  } catch (error) {
    unstable_rethrow(error);
    if (isEvenhandError(error))
      return { ok: false, code: error.code, error: error.message, field: error.field };
    const outage = outageBehind(error);
    if (!outage) log.error({ err: error }, "A server action failed");
    const cause = outage?.message ?? "Something went wrong on the server.";
    return {
      ok: false,
      code: "unavailable",
      error: `${cause} What you entered is still here: try again in a moment.`,
    };
  }
}
