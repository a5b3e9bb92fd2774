import { z } from "zod";
import type { Job } from "../../platform/jobs/job.ts";

export interface SchedulePayload {
  scheduleId: string;
}

/** Opens a schedule's round, if one is due. */
export const RUN_SCHEDULE: Job<SchedulePayload> = {
  name: "run-schedule",
  lane: "inside",
  payload: z.object({ scheduleId: z.uuid() }),
};
