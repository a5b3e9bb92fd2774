import type { Actor } from "../accounts/actor.ts";
import { DAY_MS, HOUR_MS } from "../common/days.ts";
import { EvenhandError } from "../common/error.ts";
import { reachableBy } from "../outbox/notices.ts";
import { assertMailIsOn, mailIsOn, withdrawMail } from "../outbox/outbox.ts";
import { now } from "../platform/clock.ts";
import { database, type Transaction } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";
import { requireRoundOrganiser } from "../rounds/access.ts";
import { changeRound, holdRound, refusalAt } from "../rounds/moves.ts";
import { queueNotice } from "../rounds/notices.ts";
import { frozen } from "../rounds/stored.ts";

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

async function lastReminderAt(transaction: Transaction, roundId: string): Promise<Date | null> {
  const { _max } = await transaction.mail.aggregate({
    where: remindersOf(roundId),
    _max: { createdAt: true },
  });
  return _max.createdAt;
}

function isTooSoonAfter(last: Date | null): boolean {
  return last !== null && now().getTime() < last.getTime() + REMINDER_GAP_HOURS * HOUR_MS;
}

/** The caller holds the round, which is open. */
async function queueReminders(transaction: Transaction, roundId: string): Promise<number> {
  await withdrawMail(transaction, remindersOf(roundId));
  const occasion = now().toISOString();
  return queueNotice(transaction, { kind: "reminder", roundId, occasion, to: notRankedIn(roundId) });
}

/** Mails those who have not ranked, and answers with how many that is. */
export async function remindRound(actor: Actor, id: string): Promise<number> {
  return changeRound(actor, id, async (transaction, { id: roundId, status }) => {
    assertMailIsOn();
    if (status !== "open") throw refusalAt(status);
    if (isTooSoonAfter(await lastReminderAt(transaction, roundId))) {
      const message = `They were reminded less than ${REMINDER_GAP_HOURS} hours ago. Try again later.`;
      throw new EvenhandError("rate-limited", message);
    }
    return queueReminders(transaction, roundId);
  });
}

export interface ReminderStatus {
  /** How many have not ranked, and how many of those a reminder would go to. */
  waiting: number;
  reachable: number;
  lastAt: Date | null;
  tooSoon: boolean;
}

/** Null where reminders do not apply: with mail off, or in a round that is not open. */
export async function getReminderStatus(actor: Actor, id: string): Promise<ReminderStatus | null> {
  if (!mailIsOn()) return null;
  const { roundId, status } = await requireRoundOrganiser(actor, id);
  if (status !== "open") return null;
  const [waiting, reachable, lastAt] = await Promise.all([
    database().member.count({ where: notRankedIn(roundId) }),
    database().member.count({ where: { ...notRankedIn(roundId), ...reachableBy("reminder") } }),
    lastReminderAt(database(), roundId),
  ]);
  return { waiting, reachable, lastAt, tooSoon: isTooSoonAfter(lastAt) };
}

/** For the last quarter of a round, or its last day if that is shorter. Under an hour, "round open" will do. */
function reminderTime(openedAt: Date, deadline: Date): Date | null {
  const length = deadline.getTime() - openedAt.getTime();
  return length < HOUR_MS ? null : new Date(deadline.getTime() - Math.min(DAY_MS, length / 4));
}

/** Reminds people once as a deadline comes near, unless an organiser has done so in the hour before or since. */
export async function sweepReminders(): Promise<void> {
  if (!mailIsOn()) return;
  const at = now();
  const rounds = await database().round.findMany({
    where: { status: "open", deadline: { gt: at, lte: new Date(at.getTime() + DAY_MS) } },
    select: { id: true, openedAt: true, deadline: true },
  });
  for (const { id, openedAt, deadline } of rounds) {
    const dueAt = reminderTime(frozen(openedAt), frozen(deadline));
    if (!dueAt || at < dueAt) continue;
    await database().$transaction(async (transaction) => {
      const { status } = await holdRound(transaction, id);
      const last = await lastReminderAt(transaction, id);
      const reminded = last !== null && last.getTime() > dueAt.getTime() - HOUR_MS;
      if (status === "open" && !reminded) await queueReminders(transaction, id);
    });
  }
}
