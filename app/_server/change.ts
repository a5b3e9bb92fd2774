import "server-only";
import { refresh } from "next/cache";
import type { ActionResult } from "@/app/_ui/action-result";
import type { Actor } from "@/lib/accounts/actor";
import { actionActor } from "./actor";
import { attempt } from "./attempt";

/** A server action that changes something as the signed-in caller, and then shows her page afresh. */
export async function change(work: (actor: Actor) => Promise<unknown>): Promise<ActionResult> {
  return attempt(async () => {
    await work(await actionActor());
    refresh();
  });
}
