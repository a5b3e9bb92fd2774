import { randomBytes } from "node:crypto";
import { z } from "zod";

/** 128 bits in hex, because chat apps cut a trailing "-" or "_" off a link. */
export function newLinkToken(): string {
  return randomBytes(16).toString("hex");
}

const tokenSchema = z.string().regex(/^[0-9a-f]{32}$/);

export function isLinkToken(token: unknown): token is string {
  return tokenSchema.safeParse(token).success;
}
