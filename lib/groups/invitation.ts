import { now } from "../platform/clock.ts";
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
