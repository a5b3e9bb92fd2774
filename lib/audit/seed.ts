import { hashFor } from "./hash.ts";

/** `nonces` follows the terms' members, with null for a member who cast no ballot. No ranking feeds it. */
export function seedFromNonces(
  secret: string,
  termsHash: string,
  nonces: readonly (string | null)[],
): string {
  return hashFor("seed", { secret, termsHash, nonces });
}
