import { z } from "zod";
import type { Actor } from "@/lib/accounts/actor";
import { EvenhandError } from "@/lib/common/error";

export const BASE_PATH = "/api/v1";

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

type ParamsOf<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | ParamsOf<Rest> : never;

interface Call<Param extends string, Query, Body> {
  actor: Actor;
  /** As sent. The use cases parse ids, and answer "not found" to a malformed one. */
  params: Record<Param, string>;
  query: Query;
  body: Body;
}

interface Description {
  /** Generated clients name their functions after it, so it never changes. */
  id: string;
  summary: string;
  method: Method;
  path: string;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** Without one, the answer is 204. What it does not name is left out of the answer. */
  answer?: z.ZodType;
  /** Of success; left out, 200. */
  status?: 201;
}

export interface Reply {
  status: number;
  body: string | ReadableStream<Uint8Array> | null;
}

export interface Operation extends Description {
  mayDefer: boolean;
  run(call: Call<string, unknown, unknown>): Promise<Reply>;
}

const NOTHING = z.strictObject({});

function parsePart<Schema extends z.ZodType>(
  schema: Schema | undefined,
  input: unknown,
  part: string,
): z.output<Schema> {
  const parsed = (schema ?? NOTHING).safeParse(input);
  if (parsed.success) return parsed.data as z.output<Schema>;
  const issue = parsed.error.issues[0]!;
  const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  const field = path.join(".") || undefined;
  const problem = issue.code === "unrecognized_keys" ? "There is no such field." : issue.message;
  throw new EvenhandError("invalid-input", `${field ?? part}: ${problem}`, field);
}

/** The one definition of an operation, which both the router and the OpenAPI document read. */
export function operation<
  Path extends string,
  Query extends z.ZodObject = typeof NOTHING,
  Body extends z.ZodType = typeof NOTHING,
  Answer extends z.ZodType = z.ZodVoid,
>({
  handle,
  isDeferred,
  ...description
}: Description & {
  path: Path;
  query?: Query;
  body?: Body;
  answer?: Answer;
  /** Makes the status 202. */
  isDeferred?: (answer: z.input<Answer>) => boolean;
  /** A stream is sent as it comes, unchecked. */
  handle: (
    call: Call<ParamsOf<Path>, z.output<Query>, z.output<Body>>,
  ) => Promise<NoInfer<z.input<Answer>> | ReadableStream<Uint8Array>>;
}): Operation {
  const { answer, status = 200 } = description;
  async function run(call: Call<string, unknown, unknown>): Promise<Reply> {
    const query = parsePart<Query>(description.query, call.query, "The query");
    const body = parsePart<Body>(description.body, call.body, "The body");
    const result = await handle({ ...call, query, body });
    if (!answer) return { status: 204, body: null };
    if (result instanceof ReadableStream) return { status, body: result };
    return { status: isDeferred?.(result) ? 202 : status, body: JSON.stringify(answer.parse(result)) };
  }
  return { ...description, mayDefer: isDeferred !== undefined, run };
}
