import { now } from "../../platform/clock.ts";
import { database } from "../../platform/database.ts";
import { enqueue } from "../../platform/jobs/enqueue.ts";
import { RUN_SCHEDULE } from "./jobs.ts";

/** Queues a job for every schedule that is due, or whose group has moved to another time zone. */
export async function sweepSchedules(): Promise<void> {
  const schedules = await database().$queryRaw<{ id: string }[]>`
    SELECT s.id FROM "Schedule" s JOIN "Group" g ON g.id = s."groupId"
    WHERE s."nextAt" <= ${now()}::timestamptz
      OR (s."nextAt" IS NOT NULL AND s.settings->>'timeZone' <> g."timeZone")
    ORDER BY s."nextAt"`;
  for (const { id } of schedules) await enqueue(database(), RUN_SCHEDULE, { scheduleId: id }, { key: id });
}
