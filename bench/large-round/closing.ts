import { setTimeout as sleep } from "node:timers/promises";
import type { Organisation } from "../support/organisation.ts";
import type { Server } from "../support/server.ts";

const POLL_MS = 50;
const GIVE_UP_MS = 120_000;

export interface ClosingFigures {
  ms: number;
  slowestHealthMs: number;
  drawMb: number;
  /** The percentages that a client saw. */
  progress: number[];
}

/** Closes the round, and watches the server until it is published. */
export async function closeAndWatch(
  server: Server,
  { people, roundId }: Organisation,
): Promise<ClosingFigures> {
  const { call } = people[0]!;
  const progress = new Set<number>();
  let [isOver, slowestHealthMs, drawMb] = [false, 0, 0];

  async function close(): Promise<number> {
    const start = performance.now();
    let round = await call<{ drawProgress: number | null }>("POST", `/rounds/${roundId}/close`);
    while (round.drawProgress !== null) {
      if (performance.now() - start > GIVE_UP_MS) throw new Error("The round was not published.");
      progress.add(round.drawProgress);
      await sleep(POLL_MS);
      round = await call("GET", `/rounds/${roundId}/progress`);
    }
    return performance.now() - start;
  }
  async function watchHealth(): Promise<void> {
    for (; !isOver; await sleep(POLL_MS)) {
      const start = performance.now();
      const response = await fetch(`${server.url}/api/health`);
      await response.arrayBuffer();
      if (!response.ok) throw new Error(`The health check answered ${response.status}.`);
      slowestHealthMs = Math.max(slowestHealthMs, performance.now() - start);
    }
  }
  async function watchMemory(): Promise<void> {
    for (; !isOver; await sleep(10)) drawMb = Math.max(drawMb, server.peakMb().children);
  }

  const [ms] = await Promise.all([close().finally(() => (isOver = true)), watchHealth(), watchMemory()]);
  return { ms, slowestHealthMs, drawMb, progress: [...progress] };
}
