import { EvenhandError } from "../error.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { passwordSchema } from "./credentials.ts";
import { verifyPassword } from "./password-hash.ts";

/** Selects the account only as long as the proof holds: a reset may come in while it is being checked. */
export interface ConfirmedAccount {
  id: string;
  passwordHash: string;
}

export function wrongPassword(field: string): EvenhandError {
  return new EvenhandError("invalid-input", "That is not your password.", field);
}

/** Asks again who she is, or whoever borrowed a signed-in phone could take the account or destroy it. */
export async function confirmIdentity(
  actor: Actor,
  password: unknown,
  field: string,
): Promise<ConfirmedAccount> {
  const id = actor.accountId;
  const account = await database().account.findUnique({ where: { id }, select: { passwordHash: true } });
  if (!account) throw new EvenhandError("signed-out", "You are signed out.");
  const { passwordHash } = account;
  if (passwordHash === null)
    throw new EvenhandError("conflict", "This account has no password to confirm that with.");
  const typed = passwordSchema.safeParse(password);
  if (!typed.success || !(await verifyPassword(typed.data, passwordHash))) throw wrongPassword(field);
  return { id, passwordHash };
}
