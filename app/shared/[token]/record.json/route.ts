import { download, jsonFile } from "@/app/_server/download";
import { getSharedRecord } from "@/lib/rounds/results/share-link";

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ token: string }> },
): Promise<Response> {
  return download(async () => {
    const record = await getSharedRecord((await params).token);
    return jsonFile(`record-${record.sequence}`, record);
  });
}
