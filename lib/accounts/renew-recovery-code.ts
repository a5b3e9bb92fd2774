import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { passwordSchema } from "./credentials.ts";
import { verifyPassword } from "./password-hash.ts";
import { newRecoveryCode } from "./recovery-code.ts";

const schema = z.object({ password: passwordSchema });

function wrongPassword(): EvenhandError {
  return new EvenhandError("invalid-input", "That is not your password.", "password");
}

/** Asks for the password, or whoever borrowed a signed-in phone could take the account. */
export async function renewRecoveryCode(
  actor: Actor,
  input: { password: string },
): Promise<{ recoveryCode: string }> {
  const { password } = parseInput(schema, input);
  const id = actor.accountId;
  const { passwordHash } = await database().account.findUniqueOrThrow({ where: { id } });
  if (!(await verifyPassword(password, passwordHash))) throw wrongPassword();
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  // A reset may have come in while the password was being checked.
  const { count } = await database().account.updateMany({
    where: { id, passwordHash },
    data: { recoveryHash },
  });
  if (count === 0) throw wrongPassword();
  return { recoveryCode };
}
