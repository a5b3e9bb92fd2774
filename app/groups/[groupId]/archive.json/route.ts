import { actionActor } from "@/app/_server/actor";
import { download } from "@/app/_server/download";
import type { GroupPageProps } from "@/app/_server/page-group";
import { exportArchive } from "@/lib/history/export-archive";

export async function GET(_request: Request, { params }: GroupPageProps): Promise<Response> {
  return download(async () => {
    const { recordCount, text } = await exportArchive(await actionActor(), (await params).groupId);
    const encoder = new TextEncoder();
    const body = new ReadableStream<Uint8Array>({
      async pull(controller): Promise<void> {
        const piece = await text.next();
        if (piece.done) controller.close();
        else controller.enqueue(encoder.encode(piece.value));
      },
    });
    return { name: `evenhand-archive-${recordCount}.json`, type: "application/json", body };
  });
}
