import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { newLinkToken } from "./link-token.ts";

const LIFETIME_MS = 14 * 24 * 60 * 60 * 1000;

export interface Invitation {
  token: string;
  expiresAt: Date;
}

export function newInvitation(): Invitation {
  return { token: newLinkToken(), expiresAt: new Date(now().getTime() + LIFETIME_MS) };
}

export function hasExpired({ expiresAt }: { expiresAt: Date }): boolean {
  return expiresAt <= now();
}

/** The seat's earlier link, if it had one, stops working. */
export async function replaceInvitation(transaction: Transaction, memberId: string): Promise<Invitation> {
  const invitation = newInvitation();
  await transaction.invitation.upsert({
    where: { memberId },
    create: { memberId, ...invitation },
    update: invitation,
  });
  return invitation;
}
