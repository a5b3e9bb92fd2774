import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { lineSchema, parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { type Credentials, loginSchema, newPasswordSchema } from "./credentials.ts";
import { limitLoginGuess } from "./limit-login-guess.ts";
import { hashPassword } from "./password-hash.ts";
import { hashRecoveryCode, newRecoveryCode } from "./recovery-code.ts";

const schema = z.object({
  login: loginSchema,
  code: lineSchema("The recovery code"),
  password: newPasswordSchema,
});

/** Sets a new password, ends every sign-in and replaces the code, in one statement so that it works once. */
export async function recoverAccount(
  input: Credentials & { code: string },
): Promise<{ recoveryCode: string }> {
  const { login, code, password } = parseInput(schema, input);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const where = { login, recoveryHash: hashRecoveryCode(code) };
  const recovered = await limitLoginGuess(login, "recovery code", async () => {
    // A wrong code is not worth the slow hash.
    if ((await database().account.count({ where })) === 0) return false;
    const data = { passwordHash: await hashPassword(password), recoveryHash, signInEpoch: { increment: 1 } };
    return (await database().account.updateMany({ where, data })).count > 0;
  });
  if (!recovered) {
    const message =
      "That code does not go with that login. A code works once, and only the newest one works.";
    throw new EvenhandError("invalid-input", message, "code");
  }
  return { recoveryCode };
}
