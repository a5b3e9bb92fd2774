import { expect, onTestFinished } from "vitest";
import type { Actor } from "../../lib/accounts/actor.ts";
import { BACKGROUND_WORK } from "../../lib/cli/background-work.ts";
import { setClock } from "../../lib/platform/clock.ts";
import { database } from "../../lib/platform/database.ts";
import { runJobs } from "../../lib/platform/jobs/run-jobs.ts";
import { getRound } from "../../lib/rounds/get-round.ts";
import { roundAs } from "./rounds.ts";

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

/** The server's work without its sweeps, to show what the queued jobs do alone. */
export function workersOnly() {
  return BACKGROUND_WORK.filter((item) => !("everySeconds" in item));
}

export async function untilPublished(actor: Actor, roundId: string) {
  await eventually(async () => (await getRound(actor, roundId)).status).toBe("published");
  return (await roundAs("published", actor, roundId)).record;
}

/** What the activity log says of a round, oldest first. */
export async function movesOf(roundId: string) {
  const entries = await database().activity.findMany({ where: { roundId }, orderBy: { id: "asc" } });
  return entries.map(({ kind, actor }) => `${kind} by ${actor ?? "the server"}`);
}
