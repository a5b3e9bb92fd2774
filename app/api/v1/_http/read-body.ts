import { EvenhandError } from "@/lib/common/error";
import { LIMITS } from "@/lib/common/limits";
import { parseStrictJson } from "@/lib/files/json/parse-strict-json";
import { HttpRefusal } from "./problem";

const JSON_TYPE = /^application\/(merge-patch\+)?json\s*(;|$)/i;

function assertFits(bytes: number): void {
  if (bytes <= LIMITS.requestBodyBytes) return;
  throw new EvenhandError("too-large", `The body is larger than ${LIMITS.requestBodyBytes / 2 ** 20} MiB.`);
}

/** Stops reading at the limit, whatever length the request declared. */
export async function readBodyText(request: Request): Promise<string> {
  assertFits(Number(request.headers.get("content-length")) || 0);
  const reader = request.body?.getReader();
  if (!reader) return "";
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    assertFits((size += piece.value.length));
    chunks.push(piece.value);
  }
  if (size > 0 && !JSON_TYPE.test(request.headers.get("content-type") ?? ""))
    throw new HttpRefusal("unsupported-media-type", "Send the body with Content-Type: application/json.");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks));
  } catch {
    throw new EvenhandError("invalid-input", "The body is not UTF-8.");
  }
}

function countValues(value: unknown): number {
  if (typeof value !== "object" || value === null) return 1;
  return Object.values(value).reduce((sum: number, inner) => sum + countValues(inner), 1);
}

/** No body reads as `{}`. */
export function parseBody(text: string): unknown {
  if (text === "") return {};
  const body = parseStrictJson(text, "The body");
  if (countValues(body) <= LIMITS.apiBodyValues) return body;
  throw new EvenhandError(
    "too-large",
    `The body holds more than ${LIMITS.apiBodyValues.toLocaleString("en")} values.`,
  );
}
