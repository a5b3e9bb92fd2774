import { z } from "zod";
import { EvenhandError } from "../common/error.ts";
import { parseInput } from "../common/input.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { assertSignedInRecently, confirmOwner, signedOut } from "./confirm-identity.ts";
import { endAccess, type Ended, type Extra } from "./end-access.ts";
import { type Credentials, loginSchema, newPasswordSchema } from "./passwords/credentials.ts";
import { hashPassword, isSamePassword } from "./passwords/password-hash.ts";
import { newRecoveryCode } from "./passwords/recovery-code.ts";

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

/**
 * Ends every sign-in, the caller's too, and voids the recovery code; her next sign-in brings a new one.
 * So it asks for the password, if there is one: she may have forgotten it, and a thief must not void her only way back.
 */
export async function signOutEverywhere(actor: Actor, input: { password: string }): Promise<void> {
  const where = await confirmOwner(actor, input.password, "password");
  const ended = await database().$transaction((transaction) =>
    endAccess(transaction, where, {
      secrets: { recoveryHash: null },
      spare: ["address", "connection", "answers"],
    }),
  );
  if (!ended) throw signedOut();
}

/**
 * Leaves a recovery code as the only way in: whoever took the account may have added ways of her own.
 * It takes no actor because it is for the host alone: no page or route may call it.
 */
export async function resetPassword(typedLogin: string): Promise<Ended & { recoveryCode: string }> {
  const login = parseInput(loginSchema, typedLogin);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  const account = await database().account.findUnique({ where: { login }, select: { id: true } });
  const secrets = { passwordHash: null, recoveryHash };
  const ended =
    account && (await database().$transaction((transaction) => endAccess(transaction, account, { secrets })));
  if (!ended) throw new EvenhandError("not-found", `No account has the login “${login}”.`);
  return { ...ended, recoveryCode };
}
