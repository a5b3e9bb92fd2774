import { z } from "zod";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { confirmPassword, wrongPassword } from "./confirm-identity.ts";
import { type Credentials, newPasswordSchema } from "./credentials.ts";
import { hashPassword } from "./password-hash.ts";

const schema = z.object({ password: newPasswordSchema });

/** Ends every sign-in, the caller's too, and answers with what signs her in afresh. */
export async function changePassword(
  actor: Actor,
  input: { current: string; password: string },
): Promise<Credentials> {
  const { password } = parseInput(schema, input);
  const where = await confirmPassword(actor, input.current, "current");
  const [account] = await database().account.updateManyAndReturn({
    where,
    data: { passwordHash: await hashPassword(password), signInEpoch: { increment: 1 } },
    select: { login: true },
  });
  if (!account) throw wrongPassword("current");
  return { login: account.login, password };
}
