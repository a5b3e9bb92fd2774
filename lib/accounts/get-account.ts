import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { provider } from "./single-sign-on/provider.ts";

export interface OwnAccount {
  name: string;
  login: string;
  hasPassword: boolean;
  /** To the single sign-on provider that is set now. */
  connected: boolean;
}

export async function getAccount(actor: Actor): Promise<OwnAccount> {
  const { name, login, passwordHash, identities } = await database().account.findUniqueOrThrow({
    where: { id: actor.accountId },
    select: { name: true, login: true, passwordHash: true, identities: { select: { issuer: true } } },
  });
  const connected = identities.some(({ issuer }) => issuer === provider()?.issuer);
  return { name, login, hasPassword: passwordHash !== null, connected };
}
