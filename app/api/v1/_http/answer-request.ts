import "server-only";
import type { Actor } from "@/lib/accounts/actor";
import { findTokenActor } from "@/lib/accounts/api-tokens";
import { findOperation, OPENAPI_PATH, wrongMethod } from "./find-operation";
import { KEY_HEADER, replyOnce } from "./idempotency";
import { openApiDocument } from "./openapi";
import type { Reply } from "./operation";
import { HttpRefusal, problemResponse } from "./problem";
import { parseBody, readBodyText } from "./read-body";

/** Cookies count for nothing here, so no other site can make a browser act for its user. */
async function requireBearer(request: Request): Promise<Actor> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  const actor = token && (await findTokenActor(token));
  if (actor) return actor;
  const problem = token ? "That token is unknown or has ended." : "Send Authorization: Bearer TOKEN.";
  throw new HttpRefusal("signed-out", `${problem} Tokens are made at /account/tokens.`, {
    "WWW-Authenticate": token ? 'Bearer error="invalid_token"' : "Bearer",
  });
}

async function reply(request: Request): Promise<Reply & { replayed?: boolean }> {
  const { pathname, search, searchParams } = new URL(request.url);
  const method = request.method === "HEAD" ? "GET" : request.method;
  if (pathname === OPENAPI_PATH) {
    if (method !== "GET") throw wrongMethod(["GET"]);
    return { status: 200, body: openApiDocument() };
  }
  const { operation, params } = findOperation(method, pathname);
  const actor = await requireBearer(request);
  const text = await readBodyText(request);
  const call = { actor, params, query: Object.fromEntries(searchParams), body: parseBody(text) };
  // Only POSTs are kept, and no POST carries a ranking.
  const key = method === "POST" ? request.headers.get(KEY_HEADER) : null;
  if (key === null) return operation.run(call);
  return replyOnce(actor, key, `${pathname}${search}\n${text}`, () => operation.run(call));
}

export async function answerRequest(request: Request): Promise<Response> {
  const response = await reply(request).then(({ status, body, replayed }) => {
    const headers = {
      ...(body !== null && { "Content-Type": "application/json" }),
      ...(replayed && { "Idempotent-Replayed": "true" }),
    };
    return new Response(body, { status, headers });
  }, problemResponse);
  response.headers.set("Cache-Control", "no-store");
  response.headers.set("X-Content-Type-Options", "nosniff");
  return response;
}
