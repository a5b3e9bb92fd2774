import { beaconTime } from "../audit/quicknet.ts";
import type { Terms } from "../audit/terms.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import { AWAIT_BEACON, FINISH_ROUND } from "./jobs.ts";
import { logMove } from "./log-move.ts";
import { type HeldRound, moveRound } from "./moves.ts";

/** Whoever closes a round also draws it. The job is for when that fails, and waits so as not to draw alongside. */
const SAFETY_NET_MS = 10_000;

/** Moves an open round to closed. `by` is the organiser's name, or null for the deadline. */
export async function freezeBallots(
  transaction: Transaction,
  round: HeldRound,
  { beacon }: Terms,
  by: string | null,
): Promise<void> {
  const closedAt = now();
  await moveRound(transaction, round, "closed", { closedAt });
  await logMove(transaction, round, "round-closed", by);
  const at = beacon ? beaconTime(beacon.round) : new Date(closedAt.getTime() + SAFETY_NET_MS);
  await enqueue(transaction, beacon ? AWAIT_BEACON : FINISH_ROUND, { roundId: round.id }, { at });
}
