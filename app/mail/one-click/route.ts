import { redirect } from "next/navigation";
import type { NextRequest } from "next/server";
import { HTTP_STATUS } from "@/app/_server/http-status";
import { unsubscribe } from "@/lib/accounts/mail/unsubscribe";
import { isEvenhandError } from "@/lib/common/error";

/** What a mail program's own Unsubscribe button sends (RFC 8058). */
export async function POST(request: NextRequest): Promise<Response> {
  try {
    await unsubscribe(request.nextUrl.searchParams.get("token"));
    return new Response("This kind of mail is turned off.\n");
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    return new Response(`${error.message}\n`, { status: HTTP_STATUS[error.code] });
  }
}

/** Older programs open the address in a browser instead, and so do scanners, so this only leads to the button. */
export function GET(request: NextRequest): never {
  redirect(`/mail/unsubscribe${request.nextUrl.search}`);
}
