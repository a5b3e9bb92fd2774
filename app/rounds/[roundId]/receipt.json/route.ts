import { actionActor } from "@/app/_server/actor";
import { download, jsonFile } from "@/app/_server/download";
import { getOwnReceipt } from "@/lib/rounds/ballots/own-ballot";
import type { RoundProps } from "../round-props";

export async function GET(_request: Request, { params }: RoundProps): Promise<Response> {
  return download(async () => {
    const receipt = await getOwnReceipt(await actionActor(), (await params).roundId);
    return jsonFile(`receipt-${receipt.seal.slice(0, 8)}`, receipt);
  });
}
