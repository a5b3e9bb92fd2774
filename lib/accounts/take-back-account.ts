import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { assertSignedInRecently, confirmOwner, signedOut } from "./confirm-identity.ts";
import { type Credentials, newPasswordSchema } from "./credentials.ts";
import { endAccess, type Extra } from "./end-access.ts";
import { hashPassword, isSamePassword } from "./password-hash.ts";
import { newRecoveryCode } from "./recovery-code.ts";

const schema = z.object({ password: newPasswordSchema });

export interface TakenBack {
  removed: Extra[];
  /** What signs her in afresh, and her new code. Null for an account that has only single sign-on. */
  fresh: (Credentials & { recoveryCode: string }) | null;
}

/** Ends every way in, the caller's sign-in too. An account with no password keeps its provider, and gets no other way. */
export async function takeBackAccount(
  actor: Actor,
  input: { current: string; password: string },
): Promise<TakenBack> {
  const where = await confirmOwner(actor, input.current, "current");
  if (where.passwordHash === null) {
    assertSignedInRecently(actor);
    const ended = await database().$transaction((transaction) =>
      endAccess(transaction, where, { secrets: { recoveryHash: null }, spare: ["connection"] }),
    );
    if (!ended) throw signedOut();
    return { removed: ended.removed, fresh: null };
  }

  const { password } = parseInput(schema, input);
  if (isSamePassword(password, input.current))
    throw new EvenhandError("invalid-input", "Choose a password other than your current one.", "password");
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const secrets = { passwordHash: await hashPassword(password), recoveryHash };
  const ended = await database().$transaction((transaction) => endAccess(transaction, where, { secrets }));
  if (!ended) throw signedOut();
  return { removed: ended.removed, fresh: { login: ended.login, password, recoveryCode } };
}
