import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { EvenhandError } from "../common/error.ts";
import { LIMITS } from "../common/limits.ts";
import { decodeText } from "./decode-text.ts";

function checkByteCount(byteCount: number, path: string): void {
  if (byteCount > LIMITS.inputFileBytes) {
    const message = `${path} is larger than the limit of ${LIMITS.inputFileBytes / 2 ** 20} MB.`;
    throw new EvenhandError("too-large", message);
  }
}

/** The system's own errors become refusals. Anything else is passed on as it is. */
function explain(error: unknown, path: string): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  if (code === "ENOENT") return new EvenhandError("not-found", `There is no file called ${path}.`);
  if (code === "EISDIR") return new EvenhandError("invalid-input", `${path} is a folder, not a file.`);
  const reason = getSystemErrorMap().get(errno)?.[1] ?? code;
  return new EvenhandError("invalid-input", `${path} cannot be read: ${reason}.`);
}

/** The bytes of a file or a pipe. */
export async function readFileBytes(path: string): Promise<Uint8Array> {
  try {
    checkByteCount((await stat(path)).size, path);
    // A pipe reports no size, so reading stops one byte past the limit.
    const bytes = await buffer(createReadStream(path, { end: LIMITS.inputFileBytes }));
    checkByteCount(bytes.length, path);
    return bytes;
  } catch (error) {
    throw explain(error, path);
  }
}

export async function readTextFile(path: string): Promise<string> {
  return decodeText(await readFileBytes(path), path);
}
