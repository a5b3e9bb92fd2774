import { actionActor } from "@/app/_server/actor";
import { download, jsonFile } from "@/app/_server/download";
import { downloadFullRecord } from "@/lib/rounds/results/download-full-record";
import type { RoundProps } from "../round-props";

export async function GET(_request: Request, { params }: RoundProps): Promise<Response> {
  return download(async () => {
    const record = await downloadFullRecord(await actionActor(), (await params).roundId);
    return jsonFile(`full-record-${record.sequence}`, record);
  });
}
