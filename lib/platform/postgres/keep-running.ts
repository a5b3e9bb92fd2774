import { setTimeout as delay } from "node:timers/promises";
import { log } from "../log.ts";
import { errorReason } from "../system-error.ts";
import type { Postmaster } from "./postmaster.ts";

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5_000;
/** About 6 s of pauses. */
const RESTART_TRIES = 7;
/** About 70 s. */
const TRIES_WHILE_ORPHANS_LIVE = 20;

export interface Supervised {
  /** Settles, with the reason, only if Postgres ended unasked and cannot be started again. */
  lost: Promise<unknown>;
  stop(): Promise<void>;
}

/**
 * The backends of a killed postmaster end by themselves, but a busy one first finishes its statement.
 * Until then it holds the old shared memory, and Postgres refuses to start beside it.
 */
function isHeldByOrphans(error: unknown): boolean {
  return errorReason(error).includes("pre-existing shared memory block");
}

async function persist(
  start: () => Promise<Postmaster>,
  tries: number,
  stopping: AbortSignal,
): Promise<Postmaster> {
  for (let tried = 1; ; tried++) {
    try {
      return await start();
    } catch (error) {
      if (tried >= (isHeldByOrphans(error) ? TRIES_WHILE_ORPHANS_LIVE : tries)) throw error;
      log.warn({ reason: errorReason(error) }, "The embedded Postgres cannot start yet");
    }
    const pause = Math.min(FIRST_PAUSE_MS * 2 ** (tried - 1), LONGEST_PAUSE_MS);
    await delay(pause, undefined, { signal: stopping });
  }
}

/** Starts Postgres, and starts it again whenever it ends without having been asked to. */
export async function keepRunning(start: () => Promise<Postmaster>): Promise<Supervised> {
  const controller = new AbortController();
  const stopping = controller.signal;
  let current = await persist(start, 1, stopping);
  let restart: Promise<unknown> = Promise.resolve();

  async function replace(): Promise<void> {
    log.error("The embedded Postgres ended, and is being started again");
    current = await persist(start, RESTART_TRIES, stopping);
    log.info("The embedded Postgres is back");
  }
  async function watch(): Promise<void> {
    for (await current.exited; !stopping.aborted; await current.exited) {
      restart = replace();
      await restart;
    }
  }

  return {
    lost: new Promise((resolve) => {
      watch().catch((error: unknown) => {
        if (!stopping.aborted) resolve(error);
      });
    }),
    async stop(): Promise<void> {
      controller.abort();
      await Promise.allSettled([restart]);
      await current.stop();
    },
  };
}
