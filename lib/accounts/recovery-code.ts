import { createHash, randomInt } from "node:crypto";

/** Crockford's base 32, which leaves out the letters that pass for digits on paper. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const BLOCKS = 5;
const BLOCK_LENGTH = 4;

function randomBlock(): string {
  return Array.from({ length: BLOCK_LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");
}

/** A fast hash is enough: the code holds 100 random bits, so it cannot be guessed like a password. */
export function hashRecoveryCode(typed: string): string {
  const code = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, "")
    .replace(/O/g, "0")
    .replace(/[IL]/g, "1");
  return createHash("sha256").update(code).digest("hex");
}

export function newRecoveryCode(): { recoveryCode: string; recoveryHash: string } {
  const recoveryCode = Array.from({ length: BLOCKS }, randomBlock).join("-");
  return { recoveryCode, recoveryHash: hashRecoveryCode(recoveryCode) };
}
