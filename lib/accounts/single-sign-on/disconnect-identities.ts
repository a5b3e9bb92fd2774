import { database } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import { confirmPassword, wrongPassword } from "../confirm-identity.ts";
import type { Credentials } from "../credentials.ts";
import { endAccess } from "../end-access.ts";

/** The password shows that she can still get in. Ends every sign-in, and answers with what signs her in afresh. */
export async function disconnectIdentities(actor: Actor, input: { password: string }): Promise<Credentials> {
  const where = await confirmPassword(actor, input.password, "password");
  const ended = await database().$transaction((transaction) =>
    endAccess(transaction, where, { spare: ["address", "answers"] }),
  );
  if (!ended) throw wrongPassword("password");
  return { login: ended.login, password: input.password };
}
