import { z } from "zod";

const TIMEOUT_MS = 5_000;
/** A real answer takes about 200 bytes. */
const LARGEST_ANSWER_BYTES = 4_096;

const answerSchema = z.object({ round: z.int().positive(), signature: z.string().regex(/^[0-9a-f]{96}$/) });

/** What a relay claims a beacon to be. Relays are not trusted: the caller checks the round and signature. */
export async function askRelay(
  relay: string,
  { chain, round }: { chain: string; round: number },
  stopping: AbortSignal,
): Promise<z.infer<typeof answerSchema>> {
  // Not AbortSignal.timeout: inside AbortSignal.any, Node 20 can collect it before it fires.
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(new Error("It did not answer in time.")), TIMEOUT_MS);
  try {
    const response = await fetch(`${relay}/${chain}/public/${round}`, {
      redirect: "manual",
      signal: AbortSignal.any([stopping, patience.signal]),
    });
    if (response.status !== 200) throw new Error(`It answered with status ${response.status}.`);
    return parseAnswer(await readBounded(response));
  } catch (error) {
    // Node says only "fetch failed", and keeps the reason in the cause.
    throw error instanceof TypeError && error.cause ? error.cause : error;
  } finally {
    clearTimeout(timer);
    // Drops whatever is left unread.
    patience.abort();
  }
}

async function readBounded(response: Response): Promise<string> {
  const reader = response.body?.getReader();
  let bytes = Buffer.alloc(0);
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes = Buffer.concat([bytes, chunk.value]);
    if (bytes.length > LARGEST_ANSWER_BYTES) throw new Error("Its answer is too long to be a beacon.");
  }
  return bytes.toString();
}

function parseAnswer(text: string): z.infer<typeof answerSchema> {
  try {
    return answerSchema.parse(JSON.parse(text));
  } catch {
    throw new Error("Its answer is not a beacon.");
  }
}
