import { createHash } from "node:crypto";
import { z } from "zod";
import type { Actor } from "@/lib/accounts/actor";
import { runOnce } from "@/lib/accounts/run-once";
import { EvenhandError } from "@/lib/common/error";
import type { Reply } from "./operation";
import { HttpRefusal } from "./problem";

export const KEY_HEADER = "Idempotency-Key";
export const keySchema = z.string().regex(/^[ -~]{1,200}$/);

/** `request` is everything that makes two requests the same one. */
export async function replyOnce(
  actor: Actor,
  key: string,
  request: string,
  run: () => Promise<Reply>,
): Promise<Reply & { replayed: boolean }> {
  if (!keySchema.safeParse(key).success)
    throw new EvenhandError("invalid-input", "A key is 1 to 200 printable ASCII characters.", KEY_HEADER);
  const requestHash = createHash("sha256").update(request).digest("hex");
  const outcome = await runOnce(actor, { key, requestHash }, async () => {
    const { status, body } = await run();
    return { status, response: body === null ? null : await new Response(body).text() };
  });
  switch (outcome.state) {
    case "reused":
      throw new HttpRefusal("key-reused", "That key was used for a different request.");
    case "in-flight":
      throw new HttpRefusal("key-in-flight", "The first request with that key is still running.", {
        "Retry-After": "1",
      });
    case "interrupted":
      throw new HttpRefusal(
        "key-interrupted",
        "The first request with that key was interrupted. Look whether it took effect, and if not, send it with a new key.",
      );
    default:
      return {
        status: outcome.answer.status,
        body: outcome.answer.response,
        replayed: outcome.state === "replayed",
      };
  }
}
