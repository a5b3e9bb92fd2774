import { z } from "zod";
import { parseInput } from "../../common/input.ts";
import { database } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import { confirmPassword, wrongPassword } from "../confirm-identity.ts";
import { endAccess } from "../end-access.ts";
import { type Credentials, newPasswordSchema } from "./credentials.ts";
import { hashPassword } from "./password-hash.ts";
import { newRecoveryCode } from "./recovery-code.ts";

const schema = z.object({ password: newPasswordSchema });

/**
 * Ends every sign-in, the caller's too, and answers with what signs her in afresh.
 * The recovery code is replaced, since whoever knew the old password could have made it.
 */
export async function changePassword(
  actor: Actor,
  input: { current: string; password: string },
): Promise<Credentials & { recoveryCode: string }> {
  const { password } = parseInput(schema, input);
  const where = await confirmPassword(actor, input.current, "current");
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const secrets = { passwordHash: await hashPassword(password), recoveryHash };
  const ended = await database().$transaction((transaction) =>
    endAccess(transaction, where, { secrets, spare: ["address", "connection", "answers"] }),
  );
  if (!ended) throw wrongPassword("current");
  return { login: ended.login, password, recoveryCode };
}
