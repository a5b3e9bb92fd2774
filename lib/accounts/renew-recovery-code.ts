import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { authenticate } from "./authenticate.ts";
import { confirmPassword, wrongPassword } from "./confirm-identity.ts";
import { type Credentials, loginSchema } from "./credentials.ts";
import { newRecoveryCode } from "./recovery-code.ts";

export async function renewRecoveryCode(
  actor: Actor,
  input: { password: string },
): Promise<{ recoveryCode: string }> {
  const where = await confirmPassword(actor, input.password, "password");
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const { count } = await database().account.updateMany({ where, data: { recoveryHash } });
  if (count === 0) throw wrongPassword("password");
  return { recoveryCode };
}

/** A code in place of one that signing out everywhere has voided. Null if she has one, or the password is wrong. */
export async function replaceVoidedCode(credentials: Credentials): Promise<string | null> {
  const login = loginSchema.safeParse(credentials.login).data;
  // Nearly everybody has a code, and is spared the slow hash.
  if (!login || (await database().account.count({ where: { login, recoveryHash: null } })) === 0) return null;
  const signIn = await authenticate(credentials);
  if (!signIn) return null;
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const where = { id: signIn.accountId, signInEpoch: signIn.epoch, recoveryHash: null };
  const { count } = await database().account.updateMany({ where, data: { recoveryHash } });
  return count > 0 ? recoveryCode : null;
}
