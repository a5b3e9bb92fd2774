import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { changeRound, refusalAt } from "../rounds/moves.ts";
import { assertMailIsOn } from "./mail-is-on.ts";
import { isTooSoonAfter, lastReminderAt, queueReminders, REMINDER_GAP_HOURS } from "./reminders.ts";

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
