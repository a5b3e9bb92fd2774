import { bls12_381 } from "@noble/curves/bls12-381.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { createView, hexToBytes } from "@noble/hashes/utils.js";
import { QUICKNET } from "./quicknet.ts";
import type { Beacon } from "./record.ts";

const HASH_TO_CURVE_TAG = "BLS_SIG_BLS12381G1_XMD:SHA-256_SSWU_RO_NUL_";

/** Whether quicknet signed this round. A BLS signature is unique, so a round has exactly one that passes. */
export function isGenuineBeacon({ round, signature }: Beacon): boolean {
  const roundBytes = new Uint8Array(8);
  createView(roundBytes).setBigUint64(0, BigInt(round));
  const { shortSignatures } = bls12_381;
  try {
    const message = shortSignatures.hash(sha256(roundBytes), HASH_TO_CURVE_TAG);
    return shortSignatures.verify(hexToBytes(signature), message, hexToBytes(QUICKNET.publicKey));
  } catch {
    // Bytes that are no point of the curve.
    return false;
  }
}
