import { z } from "zod";
import type { Job } from "../platform/jobs/job.ts";

export interface RoundPayload {
  roundId: string;
}

const payload = z.object({ roundId: z.uuid() });

/** Closes a round whose deadline has come, and publishes a closed one that needs no beacon. */
export const FINISH_ROUND: Job<RoundPayload> = { name: "finish-round", lane: "inside", payload };

/** Fetches the beacon that a closed round waits for, and publishes the round. */
export const AWAIT_BEACON: Job<RoundPayload> = { name: "await-beacon", lane: "outside", payload };
