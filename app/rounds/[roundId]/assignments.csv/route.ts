import { actionActor } from "@/app/_server/actor";
import { csvFile } from "@/app/_server/csv-file";
import { download } from "@/app/_server/download";
import { assignmentsCsv, exportAssignments } from "@/lib/rounds/export-assignments";
import type { RoundProps } from "../round-props";

export async function GET(_request: Request, { params }: RoundProps): Promise<Response> {
  return download(async () => {
    const exported = await exportAssignments(await actionActor(), (await params).roundId);
    return csvFile(`assignments-${exported.round.sequence}`, assignmentsCsv(exported));
  });
}
