import { createHash } from "node:crypto";
import { z } from "zod";
import { DAY_MS } from "../common/days.ts";
import { EvenhandError } from "../common/error.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import type { Job } from "../platform/jobs/job.ts";
import { settings } from "../platform/settings.ts";
import type { MailKind } from "./kinds.ts";

/** How long a mail is tried, and how long its row is kept once it is settled. */
export const OUTBOX_MS = 30 * DAY_MS;
/** The `problem` of a mail that was dropped because it had nothing left to say. */
export const STALE = "No longer needed";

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
  // By hand, because `createMany` spends long on a thousand rows, and this is part of publishing a round.
  const count = await transaction.$executeRaw`
    INSERT INTO "Mail" (id, key, kind, "accountId", about, "dueAt", "createdAt")
    SELECT gen_random_uuid(), ${`${kind}/`} || key, ${kind}, "accountId", about, ${at}, ${at}
    FROM jsonb_to_recordset(${JSON.stringify(mails)}::jsonb) AS mail(key text, "accountId" uuid, about jsonb)
    ON CONFLICT (key) DO NOTHING`;
  // With a shared key, this transaction would wait for any other that had queued mail and not yet ended.
  if (count > 0) await enqueue(transaction, SEND_MAIL, {});
  return count;
}

/** Drops these mails if they still wait, so that the end of an outage does not bring a heap of the same. */
export async function withdrawMail(transaction: Transaction, which: Prisma.MailWhereInput): Promise<void> {
  await transaction.mail.updateMany({
    where: { ...which, settledAt: null },
    data: { settledAt: now(), problem: STALE },
  });
}

/** Says only that the outbox is worth a look, so losing one loses no mail. */
export const SEND_MAIL: Job<object> = { name: "send-mail", lane: "mail", payload: z.object({}) };

export function mailIsOn(): boolean {
  return settings().EVENHAND_SMTP_URL !== undefined;
}

export function assertMailIsOn(): void {
  if (!mailIsOn()) throw new EvenhandError("conflict", "This server does not send mail.");
}
