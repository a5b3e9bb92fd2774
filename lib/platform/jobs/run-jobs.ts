import { setTimeout as delay } from "node:timers/promises";
import PgBoss from "pg-boss";
import { z } from "zod";
import { connectionPool } from "../database.ts";
import { log } from "../log.ts";
import { errorReason } from "../system-error.ts";
import { Bell } from "./bell.ts";
import { LANES, type Periodic, type Worker } from "./job.ts";
import { listenForJobs } from "./listen.ts";

// The loop here stands in for pg-boss's `work`, which takes one batch a poll however long the queue is,
// and does not await `complete` or `fail`: losing the database in mid-job would be an unhandled rejection.

/** How late a job queued for a later time can start. */
const POLL_MS = 1_000;
const DRAIN_MS = 10_000;

const envelopeSchema = z.object({ name: z.string(), payload: z.unknown() });

export interface RunningJobs {
  /** Takes no new jobs, and gives those under way a while to finish. */
  stop(): Promise<void>;
}

interface Runner {
  boss: PgBoss;
  workers: Worker[];
  stopping: AbortSignal;
}

export async function runJobs(work: (Worker | Periodic)[]): Promise<RunningJobs> {
  const boss = new PgBoss({
    db: { executeSql: (text, values) => connectionPool().query(text, values) },
    migrate: false,
    schedule: false,
  });
  boss.on("error", (error) => log.warn({ reason: errorReason(error) }, "Could not tidy the job queue"));
  await boss.start();

  const controller = new AbortController();
  const stopping = controller.signal;
  const runner = { boss, stopping, workers: work.filter((item) => !isPeriodic(item)) };
  const lanes = Object.entries(LANES).map(([name, width]) => ({ name, width, bell: new Bell() }));
  const periodics = work.filter(isPeriodic).map((periodic) => ({ periodic, bell: new Bell() }));
  const loops = Promise.all([
    listenForJobs({ onJob: () => ringAll(lanes), onReturn: () => ringAll(periodics) }, stopping),
    ...lanes.map(({ name, width, bell }) => workLane(runner, name, width, bell)),
    ...periodics.map(({ periodic, bell }) => repeat(periodic, bell, stopping)),
  ]);

  return {
    async stop(): Promise<void> {
      controller.abort();
      ringAll([...lanes, ...periodics]);
      await boss.stop({ graceful: false });
      await Promise.race([loops, delay(DRAIN_MS, undefined, { ref: false })]);
    },
  };
}

function isPeriodic(item: Worker | Periodic): item is Periodic {
  return "everySeconds" in item;
}

function ringAll(sleepers: { bell: Bell }[]): void {
  for (const { bell } of sleepers) bell.ring();
}

async function workLane(runner: Runner, lane: string, width: number, bell: Bell): Promise<void> {
  const running = new Set<Promise<void>>();
  while (!runner.stopping.aborted) {
    // While the database is away, `fetch` finds nothing rather than failing.
    const [job] = running.size < width ? await runner.boss.fetch(lane) : [];
    if (!job) {
      await bell.sleep(POLL_MS);
      continue;
    }
    const attempt: Promise<void> = attemptJob(runner, job)
      .catch((error: unknown) => log.warn({ reason: errorReason(error) }, "Could not record a job's end"))
      .finally(() => {
        running.delete(attempt);
        bell.ring();
      });
    running.add(attempt);
  }
  await Promise.all(running);
}

async function attemptJob({ boss, workers, stopping }: Runner, job: PgBoss.Job<unknown>): Promise<void> {
  const envelope = envelopeSchema.safeParse(job.data).data;
  try {
    const worker = workers.find(({ name }) => name === envelope?.name);
    if (!worker) throw new Error("This release has no worker for it.");
    await worker.run(envelope?.payload, stopping);
  } catch (error) {
    const reason = errorReason(error);
    log.error({ job: envelope?.name, id: job.id, reason }, "A job failed");
    await boss.fail(job.name, job.id, { reason });
    return;
  }
  await boss.complete(job.name, job.id);
}

async function repeat(periodic: Periodic, bell: Bell, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    await periodic
      .run()
      .catch((error: unknown) =>
        log.error({ job: periodic.name, reason: errorReason(error) }, "A job failed"),
      );
    await bell.sleep(periodic.everySeconds * 1_000);
  }
}
