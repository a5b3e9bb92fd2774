import { z } from "zod";
import { beaconTime } from "../audit/quicknet.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import type { Job } from "../platform/jobs/job.ts";
import { storedTerms } from "./stored.ts";

export interface RoundPayload {
  roundId: string;
}

const payload = z.object({ roundId: z.uuid() });

/** Closes a round whose deadline has come, and publishes a closed one that needs no beacon. */
export const FINISH_ROUND: Job<RoundPayload> = { name: "finish-round", lane: "inside", payload };

/** Fetches the beacon that a closed round waits for, and publishes the round. */
export const AWAIT_BEACON: Job<RoundPayload> = { name: "await-beacon", lane: "outside", payload };

/**
 * Queues a job for every round that has something due. The rounds are the truth and the queue only an
 * alarm clock, so no round depends on a job that was lost, or that a killed server left marked as running.
 */
export async function sweepRounds(): Promise<void> {
  const at = now();
  const rounds = await database().round.findMany({
    where: { OR: [{ status: "open", deadline: { lte: at } }, { status: "closed" }] },
    orderBy: [{ closedAt: "asc" }, { deadline: "asc" }],
    select: { id: true, status: true, terms: true },
  });
  for (const { id: roundId, status, terms } of rounds) {
    const beacon = status === "closed" ? storedTerms(terms).beacon : null;
    if (beacon && at < beaconTime(beacon.round)) continue;
    await enqueue(database(), beacon ? AWAIT_BEACON : FINISH_ROUND, { roundId }, { key: roundId });
  }
}
