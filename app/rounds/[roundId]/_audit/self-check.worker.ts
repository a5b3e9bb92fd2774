import { verifyRecord } from "@/lib/audit/verify/verify";

export interface SelfCheckFiles {
  record: unknown;
  receipt: unknown;
}

addEventListener("message", ({ data }: MessageEvent<SelfCheckFiles>) => {
  postMessage(verifyRecord(data.record, data.receipt));
});
