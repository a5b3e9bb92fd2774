import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { confirmPassword, wrongPassword } from "./confirm-identity.ts";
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
