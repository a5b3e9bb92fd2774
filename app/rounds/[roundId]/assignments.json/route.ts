import { actionActor } from "@/app/_server/actor";
import { download, jsonFile } from "@/app/_server/download";
import { exportAssignments } from "@/lib/duties/export-assignments";
import type { RoundProps } from "../round-props";

export async function GET(_request: Request, { params }: RoundProps): Promise<Response> {
  return download(async () => {
    const exported = await exportAssignments(await actionActor(), (await params).roundId);
    return jsonFile(`assignments-${exported.round.sequence}`, exported);
  });
}
