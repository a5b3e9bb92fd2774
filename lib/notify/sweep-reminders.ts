import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { holdRound } from "../rounds/moves.ts";
import { frozen } from "../rounds/stored.ts";
import { mailIsOn } from "./mail-is-on.ts";
import { DAY_MS, HOUR_MS } from "./outbox.ts";
import { lastReminderAt, queueReminders } from "./reminders.ts";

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
