import { z } from "zod";
import { database } from "../platform/database.ts";
import { loginSchema, passwordSchema } from "./credentials.ts";
import { verifyPassword } from "./password-hash.ts";

const schema = z.object({ login: loginSchema, password: passwordSchema });

/** What a signed-in browser holds. */
export interface SignIn {
  accountId: string;
  epoch: number;
  /** See `Actor`. */
  provedAt?: number;
}

/** Null for a wrong password and for an unknown login alike. */
export async function authenticate(credentials: unknown): Promise<SignIn | null> {
  const parsed = schema.safeParse(credentials);
  if (!parsed.success) return null;
  const account = await database().account.findUnique({ where: { login: parsed.data.login } });
  const matches = await verifyPassword(parsed.data.password, account?.passwordHash);
  return account && matches ? { accountId: account.id, epoch: account.signInEpoch } : null;
}
