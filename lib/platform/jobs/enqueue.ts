import { randomUUID } from "node:crypto";
import PgBoss from "pg-boss";
import { now } from "../clock.ts";
import type { Transaction } from "../database.ts";
import { type Job, WAKE_CHANNEL } from "./job.ts";

/** The pause doubles from 1 or 2 s, so the last try comes after 17 to 34 minutes. */
const RETRIES = { retryLimit: 10, retryDelay: 1, retryBackoff: true };

export interface EnqueueOptions {
  /** Left out, at once. */
  at?: Date;
  /** Nothing is queued while a job of this name and key waits for its first try. */
  key?: string;
}

/** The job exists if and only if the transaction commits. No server need be running. */
export async function enqueue<Payload>(
  transaction: Transaction,
  job: Job<Payload>,
  payload: Payload,
  { at, key = randomUUID() }: EnqueueOptions = {},
): Promise<void> {
  // A delay rather than a time, since the database's clock may differ from this server's.
  const startAfter = at ? Math.max(0, at.getTime() - now().getTime()) / 1_000 : 0;
  const boss = new PgBoss({
    db: {
      executeSql: async (text, values) => ({ rows: await transaction.$queryRawUnsafe(text, ...values) }),
    },
  });
  await boss.send(
    job.lane,
    { name: job.name, payload: job.payload.parse(payload) },
    { ...RETRIES, startAfter, singletonKey: `${job.name}/${key}` },
  );
  if (startAfter === 0) await transaction.$executeRaw`SELECT pg_notify(${WAKE_CHANNEL}, '')`;
}
