import { isGenuineBeacon } from "../../audit/beacon.ts";
import { beaconTime } from "../../audit/quicknet.ts";
import type { Beacon } from "../../audit/record.ts";
import type { Terms } from "../../audit/terms.ts";
import { now } from "../../platform/clock.ts";
import { database } from "../../platform/database.ts";
import { askRelay } from "../../platform/drand-relay.ts";
import { enqueue } from "../../platform/jobs/enqueue.ts";
import { log } from "../../platform/log.ts";
import { settings } from "../../platform/settings.ts";
import { errorReason } from "../../platform/system-error.ts";
import { AWAIT_BEACON, type RoundPayload } from "../jobs.ts";
import { storedTerms } from "../stored.ts";
import { drawAside } from "./draw-aside.ts";
import { publishRound } from "./publish-round.ts";

const SHORTEST_PAUSE_MS = 1_000;
const LONGEST_PAUSE_MS = 30_000;

/** Pausing for as long as the beacon is overdue doubles the pause each time, with no count to keep. */
export function nextTry(due: Date, at: Date): Date {
  const overdueMs = at.getTime() - due.getTime();
  return new Date(at.getTime() + Math.min(Math.max(overdueMs, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS));
}

/** Publishes with the beacon that the terms name, or queues another try. No other seed will ever do. */
export async function awaitBeacon({ roundId }: RoundPayload, stopping: AbortSignal): Promise<void> {
  const round = await database().round.findUnique({
    where: { id: roundId, status: "closed" },
    select: { terms: true },
  });
  const wanted = round && storedTerms(round.terms).beacon;
  if (!wanted) return;
  const due = beaconTime(wanted.round);
  if (now() < due) return enqueue(database(), AWAIT_BEACON, { roundId }, { at: due });

  const beacon = await fetchBeacon(wanted, stopping);
  if (beacon) return publishRound(roundId, beacon, drawAside);
  await enqueue(database(), AWAIT_BEACON, { roundId }, { at: nextTry(due, now()), key: roundId });
}

async function fetchBeacon(
  wanted: NonNullable<Terms["beacon"]>,
  stopping: AbortSignal,
): Promise<Beacon | null> {
  for (const relay of settings().EVENHAND_DRAND_RELAYS) {
    try {
      const beacon = await askRelay(relay, wanted, stopping);
      if (beacon.round !== wanted.round) throw new Error(`It sent beacon ${beacon.round} instead.`);
      if (!isGenuineBeacon(beacon)) throw new Error("The signature that it sent is not drand's.");
      return beacon;
    } catch (error) {
      if (stopping.aborted) break;
      // The origin alone, since a private relay's path may hold a key.
      const details = { relay: new URL(relay).origin, beacon: wanted.round, reason: errorReason(error) };
      log.warn(details, "A relay did not give the beacon");
    }
  }
  return null;
}
