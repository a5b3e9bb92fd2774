import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { loginSchema } from "./credentials.ts";
import { endAccess, type Ended } from "./end-access.ts";
import { newRecoveryCode } from "./recovery-code.ts";

/**
 * Leaves a recovery code as the only way in: whoever took the account may have added ways of her own.
 * It takes no actor because it is for the host alone: no page or route may call it.
 */
export async function resetPassword(typedLogin: string): Promise<Ended & { recoveryCode: string }> {
  const login = parseInput(loginSchema, typedLogin);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const account = await database().account.findUnique({ where: { login }, select: { id: true } });
  const secrets = { passwordHash: null, recoveryHash };
  const ended =
    account && (await database().$transaction((transaction) => endAccess(transaction, account, { secrets })));
  if (!ended) throw new EvenhandError("not-found", `No account has the login “${login}”.`);
  return { ...ended, recoveryCode };
}
