import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { loginSchema } from "./credentials.ts";
import { newRecoveryCode } from "./recovery-code.ts";

/**
 * Voids the password and every sign-in, and leaves a recovery code as the only way in.
 * It takes no actor because it is for the host alone: no page or route may call it.
 */
export async function resetPassword(typedLogin: string): Promise<{ login: string; recoveryCode: string }> {
  const login = parseInput(loginSchema, typedLogin);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const { count } = await database().account.updateMany({
    where: { login },
    data: { passwordHash: null, recoveryHash, signInEpoch: { increment: 1 } },
  });
  if (count === 0) throw new EvenhandError("not-found", `No account has the login “${login}”.`);
  return { login, recoveryCode };
}
