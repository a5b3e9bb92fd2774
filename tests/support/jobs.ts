import { expect, onTestFinished } from "vitest";
import { BACKGROUND_WORK } from "../../lib/cli/background-work.ts";
import { setClock } from "../../lib/platform/clock.ts";
import { runJobs } from "../../lib/platform/jobs/run-jobs.ts";

/** Runs jobs in this process as a server would, until stopped or until the calling test ends. */
export async function startJobs(work = BACKGROUND_WORK) {
  const jobs = await runJobs(work);
  onTestFinished(jobs.stop);
  return jobs;
}

/** Stops the injected clock at this time, until the calling test ends. */
export function setTime(at: Date | number) {
  setClock(() => new Date(at));
  onTestFinished(() => setClock());
}

/** `expect.poll`, with patience for a busy machine. */
export function eventually<Value>(read: () => Value) {
  return expect.poll(read, { timeout: 45_000 });
}
