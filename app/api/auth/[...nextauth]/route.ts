import type { NextRequest } from "next/server";
import { handlers } from "@/app/_server/auth";
import { requestOrigin } from "@/app/_server/origin";

/** Next reports the server's own address as the request's, and next-auth would redirect there. */
async function handle(request: NextRequest): Promise<Response> {
  const { nextUrl } = request;
  const url = new URL(nextUrl.pathname + nextUrl.search, await requestOrigin());
  const body = request.method === "POST" ? await request.text() : undefined;
  // Not a new NextRequest, which would turn 127.0.0.1 into localhost.
  const asSent = new Request(url, { method: request.method, headers: request.headers, body });
  return handlers.POST(Object.assign(asSent, { nextUrl }) as NextRequest);
}

export { handle as GET, handle as POST };
