import type { NextRequest } from "next/server";
import { asSentTo, handlers } from "@/app/_server/auth";
import { requestOrigin } from "@/app/_server/origin";

async function handle(request: NextRequest): Promise<Response> {
  return handlers.POST(await asSentTo(await requestOrigin(), request));
}

export { handle as GET, handle as POST };
