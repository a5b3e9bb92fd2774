import { z } from "zod";
import { EvenhandError } from "../../common/error.ts";
import { lineSchema, parseInput } from "../../common/input.ts";
import { database } from "../../platform/database.ts";
import { endAccess, type Extra } from "../end-access.ts";
import { limitLoginGuess } from "../limit-guesses.ts";
import { type Credentials, loginSchema, newPasswordSchema } from "./credentials.ts";
import { hashPassword } from "./password-hash.ts";
import { hashRecoveryCode, newRecoveryCode } from "./recovery-code.ts";

const schema = z.object({
  login: loginSchema,
  code: lineSchema("The recovery code"),
  password: newPasswordSchema,
});

/** Takes the account back completely, with a new password. That replaces the code, so it works once. */
export async function recoverAccount(
  input: Credentials & { code: string },
): Promise<{ recoveryCode: string; removed: Extra[] }> {
  const { login, code, password } = parseInput(schema, input);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const where = { login, recoveryHash: hashRecoveryCode(code) };
  let removed: Extra[] = [];
  const recovered = await limitLoginGuess(login, "recovery code", async () => {
    // A wrong code is not worth the slow hash.
    const account = await database().account.findUnique({ where, select: { id: true } });
    if (!account) return false;
    const secrets = { passwordHash: await hashPassword(password), recoveryHash };
    const ended = await database().$transaction((transaction) =>
      endAccess(transaction, { ...account, ...where }, { secrets }),
    );
    removed = ended?.removed ?? [];
    return ended !== null;
  });
  if (!recovered) {
    const message =
      "That code does not go with that login. A code works once, and only the newest one works.";
    throw new EvenhandError("invalid-input", message, "code");
  }
  return { recoveryCode, removed };
}
