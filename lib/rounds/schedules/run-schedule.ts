import { lockGroup } from "../../groups/change-group.ts";
import { queueSkippedRoundMail } from "../../notify/queue-round-mail.ts";
import { now } from "../../platform/clock.ts";
import { database, type Transaction } from "../../platform/database.ts";
import { isCovered } from "./covered.ts";
import type { SchedulePayload } from "./jobs.ts";
import { logSchedule } from "./log-schedule.ts";
import { openTurn, type Outcome } from "./open-turn.ts";
import { readSchedules, type Schedule, writeSchedule } from "./stored.ts";
import { deadlineFor, firstTurnAfter, turnAt } from "./timetable.ts";

const TOO_LATE = "The server was off, and came back too close to the next round.";

/** Takes only the latest turn whose time has come, so any that the server slept through are passed over. */
async function advance(transaction: Transaction, schedule: Schedule, dueIndex: number): Promise<Schedule> {
  const { settings, timeZone, lastRound } = schedule;
  const at = now();
  const next = firstTurnAfter(settings, timeZone, at);
  if (next.index <= dueIndex) return schedule;
  const turn = turnAt(settings, timeZone, next.index - 1);
  if (isCovered(turn, lastRound?.until)) return { ...schedule, turn: next.index };

  const deadline = deadlineFor(turn, at);
  const outcome: Outcome =
    deadline < next.opensAt
      ? await openTurn(transaction, schedule, turn.startsOn, deadline)
      : { lastRound, problem: TOO_LATE };
  if (outcome.problem) {
    await logSchedule(transaction, schedule, "schedule-skipped", null, outcome.problem);
    await queueSkippedRoundMail(transaction, schedule, turn.opensAt);
  }
  return { ...schedule, ...outcome, turn: next.index, lastAt: turn.opensAt };
}

/**
 * Does whatever is due, and sets the next alarm. The round opens and the schedule moves on in one
 * transaction under the group's lock, so a second server or a repeated job finds nothing to do.
 */
export async function runSchedule({ scheduleId: id }: SchedulePayload): Promise<void> {
  const found = await database().schedule.findUnique({ where: { id }, select: { groupId: true } });
  if (!found) return;
  await database().$transaction(async (transaction) => {
    await lockGroup(transaction, found.groupId);
    const [schedule] = await readSchedules(transaction, { ...found, id });
    if (!schedule || schedule.turn === null) return;
    await writeSchedule(transaction, await advance(transaction, schedule, schedule.turn));
  });
}
