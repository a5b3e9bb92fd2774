import { isEvenhandError } from "../common/error.ts";
import { lockGroup } from "../groups/access.ts";
import { queueToMembers } from "../outbox/notices.ts";
import { now } from "../platform/clock.ts";
import { database, type Transaction } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import type { Roster } from "../rounds/planning/line-up.ts";
import { loadBareRoster } from "../rounds/planning/load-roster.ts";
import { freezeTerms, writeDraft } from "../rounds/planning/open-round.ts";
import {
  logSchedule,
  readSchedules,
  RUN_SCHEDULE,
  type Schedule,
  type SchedulePayload,
  writeSchedule,
} from "./stored.ts";
import { deadlineFor, firstTurnAfter, isCovered, turnAt } from "./timetable.ts";
import { isQuiet, turnPlan } from "./usable-plan.ts";

/** Tells the organisers that the round which a schedule had due at that time did not open. */
async function queueSkippedRoundMail(
  transaction: Transaction,
  { id, groupId }: { id: string; groupId: string },
  due: Date,
): Promise<void> {
  const about = { scheduleId: id, due: due.toISOString() };
  const mail = { key: `${id}/${about.due}`, about };
  await queueToMembers(transaction, "round-skipped", { groupId, role: "organiser" }, mail);
}

export type Outcome = Pick<Schedule, "lastRound" | "problem">;

/** Opens the round, or says why it cannot and leaves no draft behind. */
async function openTurn(
  transaction: Transaction,
  { groupId, settings, lastRound }: Schedule,
  roster: Roster,
  startsOn: string,
  deadline: Date,
): Promise<Outcome> {
  await transaction.$executeRaw`SAVEPOINT opening`;
  try {
    const plan = turnPlan(settings, roster, startsOn, deadline);
    const round = await writeDraft(transaction, groupId, plan);
    const { periods } = await freezeTerms(transaction, round, plan, null);
    return { lastRound: { id: round.id, until: periods?.at(-1)?.to ?? startsOn }, problem: null };
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    await transaction.$executeRaw`ROLLBACK TO SAVEPOINT opening`;
    return { lastRound, problem: error.message };
  }
}

const TOO_LATE = "The server was off, and came back too close to the next round.";

/** Takes only the latest turn whose time has come, so any that the server slept through are passed over. */
async function advance(transaction: Transaction, schedule: Schedule, dueIndex: number): Promise<Schedule> {
  const { settings, timeZone, lastRound } = schedule;
  const at = now();
  const next = firstTurnAfter(settings, timeZone, at);
  if (next.index <= dueIndex) return schedule;
  const turn = turnAt(settings, timeZone, next.index - 1);
  if (isCovered(turn, lastRound?.until)) return { ...schedule, turn: next.index };
  const roster = await loadBareRoster(transaction, schedule.groupId);
  if (isQuiet(settings, roster.chores, turn.startsOn)) return { ...schedule, turn: next.index };

  const deadline = deadlineFor(turn, at);
  const outcome: Outcome =
    deadline < next.opensAt
      ? await openTurn(transaction, schedule, roster, turn.startsOn, deadline)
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

/** Queues a job for every schedule that is due, or whose group has moved to another time zone. */
export async function sweepSchedules(): Promise<void> {
  const schedules = await database().$queryRaw<{ id: string }[]>`
    SELECT s.id FROM "Schedule" s JOIN "Group" g ON g.id = s."groupId"
    WHERE s."nextAt" <= ${now()}::timestamptz
      OR (s."nextAt" IS NOT NULL AND s.settings->>'timeZone' <> g."timeZone")
    ORDER BY s."nextAt"`;
  for (const { id } of schedules) await enqueue(database(), RUN_SCHEDULE, { scheduleId: id }, { key: id });
}
