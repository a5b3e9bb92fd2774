import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";
import { HOUR_MS, withdrawMail } from "./outbox.ts";
import { queueNotice } from "./queue-round-mail.ts";

/** How long an organiser waits after any reminder before she can send another. */
export const REMINDER_GAP_HOURS = 6;

/** Leaves out whoever ranked from a seat that she held before, since she cannot rank again. */
export function notRankedIn(roundId: string): Prisma.MemberWhereInput {
  return {
    removedAt: null,
    participants: { some: { roundId, ballot: null } },
    OR: [{ accountId: null }, { account: { ballots: { none: { roundId } } } }],
  };
}

function remindersOf(roundId: string): Prisma.MailWhereInput {
  return { key: { startsWith: `reminder/${roundId}/` } };
}

export async function lastReminderAt(transaction: Transaction, roundId: string): Promise<Date | null> {
  const { _max } = await transaction.mail.aggregate({
    where: remindersOf(roundId),
    _max: { createdAt: true },
  });
  return _max.createdAt;
}

export function isTooSoonAfter(last: Date | null): boolean {
  return last !== null && now().getTime() < last.getTime() + REMINDER_GAP_HOURS * HOUR_MS;
}

/** The caller holds the round, which is open. */
export async function queueReminders(transaction: Transaction, roundId: string): Promise<number> {
  await withdrawMail(transaction, remindersOf(roundId));
  const occasion = now().toISOString();
  return queueNotice(transaction, { kind: "reminder", roundId, occasion, to: notRankedIn(roundId) });
}
