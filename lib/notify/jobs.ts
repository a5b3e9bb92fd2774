import { z } from "zod";
import type { Job } from "../platform/jobs/job.ts";

/** Says only that the outbox is worth a look, so losing one loses no mail. */
export const SEND_MAIL: Job<object> = { name: "send-mail", lane: "mail", payload: z.object({}) };
