import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { EvenhandError, isEvenhandError } from "../../common/error.ts";
import { LIMITS } from "../../common/limits.ts";
import { errorCode, errorReason } from "../system-error.ts";
import {
  BATCH,
  FORMAT,
  type Header,
  headerSchema,
  KIND,
  type Part,
  type Row,
  rowSchema,
  tableStartSchema,
  trailerSchema,
} from "./format.ts";

const NEWLINE = 0x0a;
/** What every format's first line has. */
const labelSchema = z.object({ kind: z.literal(KIND), format: z.int() });
const lineSchema = z.union([rowSchema, tableStartSchema, trailerSchema]);

/** Reads the whole file and refuses it unless it is intact. */
export async function checkBackupFile(file: string): Promise<Header> {
  const parts = readBackupFile(file);
  for (;;) {
    const step = await parts.next();
    if (step.done) return step.value;
  }
}

/** What it yields can be trusted only once it has returned, since the checksum comes last. */
export async function* readBackupFile(file: string): AsyncGenerator<Part, Header> {
  const hash = createHash("sha256");
  let header: Header | undefined;
  let width: number | undefined;
  let batch: Row[] = [];
  let batchBytes = 0;
  let ended = false;
  try {
    for await (const line of lines(file)) {
      if (ended) throw new Error("it goes on after its checksum");
      if (!header) {
        header = parseHeader(file, line);
        hash.update(line);
        continue;
      }
      const value = lineSchema.safeParse(parseLine(line)).data;
      if (!value) throw new Error("a line cannot be read");
      const isRow = Array.isArray(value);
      if (isRow) {
        if (value.length !== width) throw new Error("a row does not fit its table");
        batch.push(value);
        batchBytes += line.length;
      }
      if (batch.length > 0 && (!isRow || batch.length >= BATCH.rows || batchBytes >= BATCH.bytes)) {
        yield batch;
        [batch, batchBytes] = [[], 0];
      }
      if ("sha256" in value) {
        if (value.sha256 !== hash.copy().digest("hex")) throw new Error("its checksum does not match");
        ended = true;
      } else if ("table" in value) {
        width = value.columns.length;
        yield value;
      }
      hash.update(line);
    }
    if (!header || !ended) throw new Error("it ends too early");
    return header;
  } catch (error) {
    throw refusalOf(file, error, header !== undefined);
  }
}

function refusalOf(file: string, error: unknown, hasHeader: boolean): EvenhandError {
  if (isEvenhandError(error)) return error;
  if (errorCode(error)?.startsWith("E")) {
    const reason = errorCode(error) === "ENOENT" ? "there is no such file" : errorReason(error);
    return new EvenhandError("not-found", `Cannot read ${file} (${reason}).`);
  }
  const fault = hasHeader ? "is damaged" : "is not an Evenhand backup, or is damaged";
  return new EvenhandError("invalid-input", `${file} ${fault} (${errorReason(error)}).`);
}

/** Undefined for anything but JSON. The parser's own message would quote the line, which may hold a ranking. */
function parseLine(line: Buffer): unknown {
  try {
    return JSON.parse(line.toString("utf8"));
  } catch {
    return undefined;
  }
}

function parseHeader(file: string, line: Buffer): Header {
  const value = parseLine(line);
  const label = labelSchema.safeParse(value).data;
  if (label && label.format > FORMAT) {
    const message = `${file} has format ${label.format}, and this release reads up to ${FORMAT}. Use a newer Evenhand.`;
    throw new EvenhandError("invalid-input", message);
  }
  const header = headerSchema.safeParse(value).data;
  if (!header) throw new Error("it does not start with a backup's header");
  return header;
}

/** Each with its line end, if it has one. */
async function* lines(file: string): AsyncGenerator<Buffer, void> {
  // A pipe could not be read a second time.
  if (!(await stat(file)).isFile()) throw new EvenhandError("invalid-input", `${file} is not a file.`);
  // The pipeline hands any error on to its last stream, and so to the loop.
  const chunks: AsyncIterable<Buffer> = pipeline(createReadStream(file), createGunzip(), () => {});
  let pieces: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length;) {
      const end = chunk.indexOf(NEWLINE, start) + 1 || chunk.length;
      pieces.push(chunk.subarray(start, end));
      length += end - start;
      if (length > LIMITS.backupLineBytes) throw new Error("a line is too long");
      if (chunk[end - 1] === NEWLINE) {
        yield Buffer.concat(pieces);
        [pieces, length] = [[], 0];
      }
      start = end;
    }
  }
  if (length > 0) yield Buffer.concat(pieces);
}
