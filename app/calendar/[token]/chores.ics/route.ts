import { download } from "@/app/_server/download";
import { requestOrigin } from "@/app/_server/origin";
import { getCalendar } from "@/lib/duties/calendar";

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ token: string }> },
): Promise<Response> {
  return download(async () => ({
    name: "evenhand-chores.ics",
    type: "text/calendar; charset=utf-8",
    body: await getCalendar((await params).token, await requestOrigin()),
  }));
}
