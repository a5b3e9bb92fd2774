import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { confirmOwner, signedOut } from "./confirm-identity.ts";
import { endAccess } from "./end-access.ts";

/**
 * Ends every sign-in, the caller's too, and voids the recovery code; her next sign-in brings a new one.
 * So it asks for the password, if there is one: she may have forgotten it, and a thief must not void her only way back.
 */
export async function signOutEverywhere(actor: Actor, input: { password: string }): Promise<void> {
  const where = await confirmOwner(actor, input.password, "password");
  const ended = await database().$transaction((transaction) =>
    endAccess(transaction, where, {
      secrets: { recoveryHash: null },
      spare: ["address", "connection", "answers"],
    }),
  );
  if (!ended) throw signedOut();
}
