import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { connectionPool, database } from "../../lib/platform/database.ts";
import { Bell } from "../../lib/platform/jobs/bell.ts";
import { enqueue } from "../../lib/platform/jobs/enqueue.ts";
import { installJobQueue } from "../../lib/platform/jobs/install.ts";
import { type Job, LANES, workerFor } from "../../lib/platform/jobs/job.ts";
import { log } from "../../lib/platform/log.ts";
import { withConnection } from "../../lib/platform/postgres/connection.ts";
import { inCluster } from "../support/cluster.ts";
import { useTestDatabase } from "../support/database.ts";
import { eventually, startJobs } from "../support/jobs.ts";

const postgres = useTestDatabase();
// Jobs fail and connections are cut on purpose below.
log.level = "silent";

const run = (sql: string) => withConnection(postgres.url, (client) => client.query(sql));
const jobNamed = (name: string, lane: Job<string>["lane"] = "inside") => ({
  name,
  lane,
  payload: z.string(),
});
const states = async ({ name }: Job<string>) =>
  (await run(`SELECT state FROM pgboss.job WHERE data->>'name' = '${name}'`)).rows.map(({ state }) => state);

function recording(job: Job<string>) {
  const seen: string[] = [];
  return { seen, worker: workerFor(job, async (text) => void seen.push(text)) };
}

test("a job commits with its transaction or not at all, and its payload is checked", async () => {
  const job = jobNamed("commit");
  const undone = database().$transaction(async (transaction) => {
    await enqueue(transaction, job, "undone");
    throw new Error("Changed my mind");
  });
  await expect(undone).rejects.toThrow("Changed my mind");
  await expect(enqueue(database(), job, 7 as never)).rejects.toThrow("expected string");
  await database().$transaction((transaction) => enqueue(transaction, job, "kept '🧹'"));

  const { seen, worker } = recording(job);
  await startJobs([worker]);
  await eventually(() => states(job)).toEqual(["completed"]);
  expect(seen).toEqual(["kept '🧹'"]);
});

test("a job for now needs no poll", async () => {
  const sleep = Bell.prototype.sleep;
  const neverPoll = vi.spyOn(Bell.prototype, "sleep").mockImplementation(function (this: Bell) {
    return sleep.call(this, 3_600_000);
  });
  onTestFinished(() => neverPoll.mockRestore());
  const job = jobNamed("wake");
  const { seen, worker } = recording(job);
  await startJobs([worker]);
  for (const text of ["one", "two", "three"]) {
    await database().$transaction((transaction) => enqueue(transaction, job, text));
    await eventually(() => seen).toContain(text);
  }
});

test("a job for later waits until then, and a key keeps out a second one", async () => {
  const job = jobNamed("later");
  const at = new Date(Date.now() + 1_500);
  const started: number[] = [];
  await enqueue(database(), job, "first", { at, key: "same" });
  await enqueue(database(), job, "second", { key: "same" });
  await startJobs([workerFor(job, async () => void started.push(Date.now()))]);
  await eventually(() => states(job)).toEqual(["completed"]);
  expect(started[0]).toBeGreaterThanOrEqual(at.getTime());
});

test("two servers share the jobs, and each runs once", async () => {
  const job = jobNamed("shared");
  const { seen, worker } = recording(job);
  await Promise.all([startJobs([worker]), startJobs([worker])]);
  const texts = Array.from({ length: 30 }, (_, index) => `job ${index}`);
  for (const text of texts) await enqueue(database(), job, text);
  await eventually(() => states(job)).toEqual(texts.map(() => "completed"));
  expect(seen.toSorted()).toEqual(texts.toSorted());
});

test("a job that throws is tried again", async () => {
  const job = jobNamed("flaky");
  const attempt = vi.fn(async () => {}).mockRejectedValueOnce(new Error("Not yet"));
  await startJobs([workerFor(job, attempt)]);
  await enqueue(database(), job, "");
  await eventually(() => states(job)).toEqual(["completed"]);
  expect(attempt).toHaveBeenCalledTimes(2);
});

test("jobs stuck on an outside service hold up no others, and stopping lets them finish", async () => {
  const [stuck, quick] = [jobNamed("stuck", "outside"), jobNamed("quick")];
  const jobs = await startJobs([
    workerFor(stuck, async (_, stopping) => void (await once(stopping, "abort"))),
    recording(quick).worker,
  ]);
  for (let count = 0; count < LANES.outside; count++) await enqueue(database(), stuck, "");
  await eventually(() => states(stuck)).toEqual(Array(LANES.outside).fill("active"));
  await enqueue(database(), quick, "");
  await eventually(() => states(quick)).toEqual(["completed"]);
  await jobs.stop();
  expect(await states(stuck)).toEqual(Array(LANES.outside).fill("completed"));
});

test("when the database goes away in mid-job and comes back, work resumes and periodic jobs run", async () => {
  const [outage, after] = [jobNamed("outage"), jobNamed("after")];
  const periodic = vi.fn(async () => {});
  const warn = vi.spyOn(log, "warn");
  const { seen, worker } = recording(after);
  await startJobs([
    worker,
    { name: "hourly", everySeconds: 3_600, run: periodic },
    workerFor(outage, async () => {
      await inCluster(`ALTER DATABASE ${postgres.name} ALLOW_CONNECTIONS false`);
      await inCluster(
        `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${postgres.name}'`,
      );
    }),
  ]);
  await enqueue(database(), outage, "");
  await eventually(() => warn.mock.calls.flat()).toContain("Could not record a job's end");
  expect(periodic).toHaveBeenCalledTimes(1);

  await inCluster(`ALTER DATABASE ${postgres.name} ALLOW_CONNECTIONS true`);
  await eventually(() => periodic.mock.calls.length).toBe(2);
  await enqueue(database(), after, "back");
  await eventually(() => seen).toEqual(["back"]);
});

test("servers that start together install the queue once", async () => {
  await connectionPool().query("DROP SCHEMA pgboss CASCADE");
  await Promise.all([1, 2, 3].map(() => installJobQueue(postgres.url)));
  expect((await run("SELECT name FROM pgboss.queue")).rowCount).toBe(Object.keys(LANES).length);
});
