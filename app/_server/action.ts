import "server-only";
import { refresh } from "next/cache";
import { unstable_rethrow } from "next/navigation";
import type { ActionResult } from "@/app/_ui/forms/actions";
import type { Actor } from "@/lib/accounts/actor";
import { isEvenhandError } from "@/lib/common/error";
import { log } from "@/lib/platform/log";
import { outageBehind } from "@/lib/platform/outage";
import { actionActor } from "./actor";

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

/** A server action that changes something as the signed-in caller, and then shows her page afresh. */
export async function change(work: (actor: Actor) => Promise<unknown>): Promise<ActionResult> {
  return attempt(async () => {
    await work(await actionActor());
    refresh();
  });
}

/** A form's named fields as text. One that is missing reads as empty, which the use case then refuses. */
export function formText<Name extends string>(form: FormData, ...names: Name[]): Record<Name, string> {
  const entries = names.map((name) => {
    const value = form.get(name);
    return [name, typeof value === "string" ? value : ""];
  });
  return Object.fromEntries(entries) as Record<Name, string>;
}
