import { z } from "zod";
import { recall, remember } from "@/app/_ui/browser-store";
import { type Receipt, receiptSchema } from "@/lib/audit/ballot";

/** `sent` are later ballots whose answer never came, so the server may or may not have them. */
export const keptSchema = z.object({ acknowledged: receiptSchema.nullable(), sent: z.array(receiptSchema) });
const MOST_UNANSWERED = 5;

function keyFor(roundId: string, memberId: string): string {
  return `receipts/${roundId}/${memberId}`;
}

export function keepSent(receipt: Receipt): void {
  const key = keyFor(receipt.round, receipt.member);
  const { acknowledged = null, sent = [] } = recall(key, keptSchema) ?? {};
  remember(key, { acknowledged, sent: [...sent, receipt].slice(-MOST_UNANSWERED) });
}

export function keepAcknowledged(receipt: Receipt): void {
  remember(keyFor(receipt.round, receipt.member), { acknowledged: receipt, sent: [] });
}

/** The receipt that this browser made for the ballot that should have counted. */
export function keptReceipt(
  roundId: string,
  memberId: string,
  countedSeal: string | undefined,
): Receipt | null {
  const kept = recall(keyFor(roundId, memberId), keptSchema);
  return kept?.sent.find((receipt) => receipt.seal === countedSeal) ?? kept?.acknowledged ?? null;
}
