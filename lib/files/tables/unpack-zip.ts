import { Unzip, UnzipInflate } from "fflate";
import { checkTableBytes } from "./table.ts";

/** Deflate grows at most about a thousandfold, so one step passes the limit by 4 MB at worst. */
const STEP_BYTES = 4096;
/** Charged for each part, so that a flood of empty ones is refused too. */
const BYTES_PER_PART = 4096;

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** The parts of a zip file by name. The limit is on what comes out, since the sizes that it declares can lie. */
export function unpackZip(bytes: Uint8Array, source: string): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let unpacked = 0;
  let failure: Error | undefined;
  const unzip = new Unzip((part) => {
    const chunks: Uint8Array[] = [];
    unpacked += BYTES_PER_PART;
    part.ondata = (error, chunk, isLast): void => {
      if (error) return void (failure ??= error);
      unpacked += chunk.length;
      chunks.push(chunk);
      if (isLast) parts.set(part.name, joined(chunks));
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let offset = 0; offset < bytes.length; offset += STEP_BYTES) {
    unzip.push(bytes.subarray(offset, offset + STEP_BYTES), offset + STEP_BYTES >= bytes.length);
    checkTableBytes(unpacked, `Once unpacked, ${source}`);
    if (failure) throw failure;
  }
  return parts;
}
