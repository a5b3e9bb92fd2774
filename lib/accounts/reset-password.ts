import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { loginSchema } from "./credentials.ts";
import { newRecoveryCode } from "./recovery-code.ts";

/**
 * Leaves a recovery code as the only way in: whoever took the account may have added ways of her own.
 * It takes no actor because it is for the host alone: no page or route may call it.
 */
export async function resetPassword(typedLogin: string): Promise<{ login: string; recoveryCode: string }> {
  const login = parseInput(loginSchema, typedLogin);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const account = await database().account.findUnique({ where: { login }, select: { id: true } });
  if (!account) throw new EvenhandError("not-found", `No account has the login “${login}”.`);
  await database().account.update({
    where: account,
    data: {
      passwordHash: null,
      recoveryHash,
      signInEpoch: { increment: 1 },
      email: null,
      identities: { deleteMany: {} },
    },
  });
  return { login, recoveryCode };
}
