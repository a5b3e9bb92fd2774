import { actionActor } from "@/app/_server/actor";
import { download, jsonFile } from "@/app/_server/download";
import { getRecord } from "@/lib/rounds/get-round";
import type { RoundProps } from "../round-props";

export async function GET(_request: Request, { params }: RoundProps): Promise<Response> {
  return download(async () => {
    const record = await getRecord(await actionActor(), (await params).roundId);
    return jsonFile(`record-${record.sequence}`, record);
  });
}
