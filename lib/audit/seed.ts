import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { hashFor } from "./hash.ts";

interface SeedSources {
  secret: string;
  termsHash: string;
  ballots: readonly ({ nonce: string } | null)[];
  beacon: { signature: string } | null;
}

/** No ranking feeds it. A beacon replaces the nonces, which a host who ranks last could choose. */
export function seedOf({ secret, termsHash, ballots, beacon }: SeedSources): string {
  if (beacon) {
    return hashFor("seed", {
      secret,
      termsHash,
      randomness: bytesToHex(sha256(hexToBytes(beacon.signature))),
    });
  }
  return hashFor("seed", { secret, termsHash, nonces: ballots.map((ballot) => ballot?.nonce ?? null) });
}
