import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireRoundOrganiser } from "../rounds/access.ts";
import { mailIsOn } from "./mail-is-on.ts";
import { reachableBy } from "./queue-round-mail.ts";
import { isTooSoonAfter, lastReminderAt, notRankedIn } from "./reminders.ts";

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
