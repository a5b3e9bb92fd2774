import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { provider } from "./single-sign-on/provider.ts";

export interface OwnAccount {
  name: string;
  login: string;
  email: string | null;
  hasPassword: boolean;
  hasRecoveryCode: boolean;
  /** To the single sign-on provider that is set now. */
  connected: boolean;
}

export async function getAccount(actor: Actor): Promise<OwnAccount> {
  const { name, login, email, passwordHash, recoveryHash, identities } =
    await database().account.findUniqueOrThrow({
      where: { id: actor.accountId },
      include: { identities: { select: { issuer: true } } },
    });
  const connected = identities.some(({ issuer }) => issuer === provider()?.issuer);
  return {
    name,
    login,
    email,
    hasPassword: passwordHash !== null,
    hasRecoveryCode: recoveryHash !== null,
    connected,
  };
}
