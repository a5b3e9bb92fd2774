import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import canonicalize from "canonicalize";
import { z } from "zod";
import type { Terms } from "./terms.ts";

/** The version of terms, receipts and records. */
export const FORMAT = 1;

export const hex32Schema = z.string().regex(/^[0-9a-f]{64}$/, "expected 64 lowercase hex digits");

type Purpose = "terms" | "seal" | "seed" | "record";

/** RFC 8785. */
export function canonicalJson(value: object): string {
  return canonicalize(value) ?? "";
}

/** The label keeps a hash made for one purpose from standing in for another. */
export function hashFor(purpose: Purpose, value: object): string {
  return bytesToHex(sha256(utf8ToBytes(`evenhand/${FORMAT}/${purpose}\n${canonicalJson(value)}`)));
}

export function commitmentTo(secret: string): string {
  return bytesToHex(sha256(hexToBytes(secret)));
}

/** Uses `crypto.getRandomValues`, which browsers offer over plain HTTP too. */
export function randomHex32(): string {
  return bytesToHex(randomBytes(32));
}

export function hashTerms(terms: Terms): string {
  return hashFor("terms", terms);
}
