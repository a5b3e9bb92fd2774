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
  { name: "sweep-rounds", everySeconds: 60, run: sweepRounds },
  { name: "sweep-schedules", everySeconds: 60, run: sweepSchedules },
];
