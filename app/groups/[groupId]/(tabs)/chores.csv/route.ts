import { actionActor } from "@/app/_server/actor";
import { csvFile, download } from "@/app/_server/download";
import type { GroupPageProps } from "@/app/_server/page-group";
import { exportChores } from "@/lib/groups/chores/list-chores";

export async function GET(_request: Request, { params }: GroupPageProps): Promise<Response> {
  return download(async () =>
    csvFile("chores", await exportChores(await actionActor(), (await params).groupId)),
  );
}
