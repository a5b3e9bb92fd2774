import { forgetOldCounts } from "../accounts/rate-limit.ts";
import { forgetExpiredKeys } from "../accounts/run-once.ts";
import { SEND_MAIL } from "../notify/jobs.ts";
import { sendDueMail } from "../notify/send-due-mail.ts";
import { sweepOutbox } from "../notify/sweep-outbox.ts";
import { sweepReminders } from "../notify/sweep-reminders.ts";
import { type Periodic, type Worker, workerFor } from "../platform/jobs/job.ts";
import { awaitBeacon } from "../rounds/await-beacon.ts";
import { finishRound } from "../rounds/finish-round.ts";
import { AWAIT_BEACON, FINISH_ROUND } from "../rounds/jobs.ts";
import { RUN_SCHEDULE } from "../rounds/schedules/jobs.ts";
import { runSchedule } from "../rounds/schedules/run-schedule.ts";
import { sweepSchedules } from "../rounds/schedules/sweep-schedules.ts";
import { sweepRounds } from "../rounds/sweep-rounds.ts";

/** Everything that `evenhand serve` does without being asked. */
export const BACKGROUND_WORK: (Worker | Periodic)[] = [
  workerFor(FINISH_ROUND, finishRound),
  workerFor(AWAIT_BEACON, awaitBeacon),
  workerFor(RUN_SCHEDULE, runSchedule),
  workerFor(SEND_MAIL, (_payload, stopping) => sendDueMail(stopping)),
  { name: "sweep-rounds", everySeconds: 60, run: sweepRounds },
  { name: "sweep-schedules", everySeconds: 60, run: sweepSchedules },
  { name: "sweep-reminders", everySeconds: 60, run: sweepReminders },
  { name: "sweep-outbox", everySeconds: 20, run: sweepOutbox },
  { name: "sweep-keys", everySeconds: 3_600, run: forgetExpiredKeys },
  { name: "sweep-rate-counts", everySeconds: 600, run: forgetOldCounts },
];
