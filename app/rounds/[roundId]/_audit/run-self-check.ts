import { publishedRecordSchema } from "@/lib/audit/record";
import type { Verification } from "@/lib/audit/verify/verification";
import { verifyRecord } from "@/lib/audit/verify/verify-record";
import { keptReceipt } from "./kept-receipts";

export interface SelfCheckTarget {
  /** The address under which the round's files are served. */
  base: string;
  /** Of the result on the page. */
  fingerprint: string;
  own: { roundId: string; memberId: string } | null;
}

export interface SelfCheckReport extends Verification {
  receiptFrom: "browser" | "server" | null;
  /** This browser's receipt is for another ballot than the one that was counted. */
  superseded: boolean;
}

async function fetchJson(url: string): Promise<unknown> {
  const response = await fetch(url);
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

export async function runSelfCheck({ base, fingerprint, own }: SelfCheckTarget): Promise<SelfCheckReport> {
  const file = await fetchJson(`${base}/record.json`);
  const record = publishedRecordSchema.safeParse(file).data;
  if (record && record.fingerprint !== fingerprint)
    throw new Error("The server sent the record of another result.");
  if (!own) return { ...verifyRecord(file), receiptFrom: null, superseded: false };

  const counted = record?.ballots[record.terms.members.findIndex(({ id }) => id === own.memberId)];
  const kept = keptReceipt(own.roundId, own.memberId, counted?.seal);
  if (kept)
    return {
      ...verifyRecord(file, kept),
      receiptFrom: "browser",
      superseded: !!counted && kept.seal !== counted.seal,
    };
  const served = counted ? await fetchJson(`${base}/receipt.json`) : undefined;
  return { ...verifyRecord(file, served), receiptFrom: served ? "server" : null, superseded: false };
}
