import { database } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import { confirmPassword, wrongPassword } from "../confirm-identity.ts";
import type { Credentials } from "../credentials.ts";

/** The password shows that she can still get in. Ends every sign-in, and answers with what signs her in afresh. */
export async function disconnectIdentities(actor: Actor, input: { password: string }): Promise<Credentials> {
  const where = await confirmPassword(actor, input.password, "password");
  return database().$transaction(async (transaction) => {
    const [account] = await transaction.account.updateManyAndReturn({
      where,
      data: { signInEpoch: { increment: 1 } },
      select: { login: true },
    });
    if (!account) throw wrongPassword("password");
    await transaction.identity.deleteMany({ where: { accountId: where.id } });
    return { login: account.login, password: input.password };
  });
}
