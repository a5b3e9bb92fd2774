import { unstable_rethrow } from "next/navigation";
import type { ActionResult } from "./action-result";

/** Turns a lost connection into a message, where it would otherwise replace the page and what was typed. */
export async function callAction<Data>(call: () => Promise<ActionResult<Data>>): Promise<ActionResult<Data>> {
  try {
    return await call();
  } catch (error) {
    unstable_rethrow(error);
    return {
      ok: false,
      code: "unavailable",
      error: "The server could not be reached. What you entered is still here: try again in a moment.",
    };
  }
}
