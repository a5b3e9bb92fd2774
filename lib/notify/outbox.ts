import { createHash } from "node:crypto";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import { SEND_MAIL } from "./jobs.ts";

/** Stored in the outbox and in people's choices, so a released name must stay. */
export type MailKind = "invitation" | "confirm" | "reset" | "round-open" | "reminder" | "your-chores";

export interface NewMail {
  /** Names the occasion and the recipient. A mail whose key the outbox has is not queued again. */
  key: string;
  accountId?: string;
  about: Record<string, string>;
}

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Answers with how many were new. They exist if and only if the transaction commits. */
export async function queueMail(transaction: Transaction, kind: MailKind, mails: NewMail[]): Promise<number> {
  if (mails.length === 0) return 0;
  const at = now();
  const { count } = await transaction.mail.createMany({
    data: mails.map((mail) => ({ ...mail, kind, key: `${kind}/${mail.key}`, dueAt: at, createdAt: at })),
    skipDuplicates: true,
  });
  // With a shared key, this transaction would wait for any other that had queued mail and not yet ended.
  if (count > 0) await enqueue(transaction, SEND_MAIL, {});
  return count;
}
