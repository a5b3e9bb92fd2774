import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { createView, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { EvenhandError } from "../common/error.ts";

const WORD_BYTES = 4;
const WORD_VALUES = 2 ** 32;

/** One label a purpose, so that nothing a member reports can shift another draw. */
export type StreamLabel = "order" | "deal" | "pool" | "split" | "runs" | "rounding" | `ties/${number}`;

/** Each call gives the next 32-bit word. */
export type Stream = () => number;

function checkSeed(seed: string): void {
  if (!/^[0-9a-f]{64}$/.test(seed)) {
    throw new EvenhandError("invalid-seed", "The seed must be 64 lowercase hex digits.", "seed");
  }
}

/** The big-endian words of HMAC-SHA-256(seed, label || counter), for a big-endian 32-bit counter from 0. */
export function openStream(seed: string, label: StreamLabel): Stream {
  checkSeed(seed);
  const labelled = hmac.create(sha256, hexToBytes(seed)).update(utf8ToBytes(label));
  const counter = new Uint8Array(WORD_BYTES);
  const counterView = createView(counter);
  const block = new Uint8Array(sha256.outputLen);
  const blockView = createView(block);
  const scratch = labelled.clone();
  let blockCount = 0;
  let offset = block.length;

  return function nextWord(): number {
    if (offset === block.length) {
      counterView.setUint32(0, blockCount++);
      // Reuses one keyed state, as noble's own PBKDF2 does: a large round hashes 250,000 blocks.
      labelled._cloneInto(scratch).update(counter).digestInto(block);
      offset = 0;
    }
    const word = blockView.getUint32(offset);
    offset += WORD_BYTES;
    return word;
  };
}

/** Uniform on 0 to bound - 1. Words past the last whole multiple of the bound would bias it, so are skipped. */
export function integerBelow(stream: Stream, bound: number): number {
  const limit = Math.floor(WORD_VALUES / bound) * bound;
  let word = stream();
  while (word >= limit) word = stream();
  return word % bound;
}

/** Fisher-Yates from the front, in place. */
export function shuffle<Items extends number[] | Int32Array>(stream: Stream, items: Items): Items {
  for (let place = 0; place < items.length - 1; place++) {
    const other = place + integerBelow(stream, items.length - place);
    const item = items[other]!;
    items[other] = items[place]!;
    items[place] = item;
  }
  return items;
}

/** The members in picking order. It depends on the seed alone, so anyone with a record can redo it. */
export function memberOrder(seed: string, memberCount: number): number[] {
  const members = Array.from({ length: memberCount }, (_, member) => member);
  return shuffle(openStream(seed, "order"), members);
}
