import type { Actor } from "../../accounts/actor.ts";
import { beaconTime } from "../../audit/quicknet.ts";
import type { Terms } from "../../audit/terms.ts";
import { EvenhandError } from "../../common/error.ts";
import { now } from "../../platform/clock.ts";
import { database, type Transaction } from "../../platform/database.ts";
import { enqueue } from "../../platform/jobs/enqueue.ts";
import { AWAIT_BEACON, FINISH_ROUND } from "../jobs.ts";
import {
  assertCanMove,
  changeRound,
  type HeldRound,
  heldTerms,
  isPastDeadline,
  logMove,
  moveRound,
} from "../moves.ts";
import { drawStored, isLongDraw } from "./draw-stored.ts";
import { publishRound } from "./publish-round.ts";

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

/**
 * Closes, draws and publishes; a long draw, and one that waits for a beacon, is left to a job.
 * The close commits first,
 * so a draw that fails cannot reopen the ballots. Closing twice is harmless: both callers get the one result.
 */
export async function closeRound(actor: Actor, id: string): Promise<void> {
  const terms = await changeRound(actor, id, async (transaction, round, organiser) => {
    if (round.status === "closed" || round.status === "published") return heldTerms(transaction, round);
    assertCanMove(round, "closed");
    const terms = await heldTerms(transaction, round);
    const early = !isPastDeadline(terms, now());
    if (early && terms.beacon) {
      throw new EvenhandError(
        "conflict",
        "This round uses public randomness, so it cannot close before its deadline.",
      );
    }
    await freezeBallots(transaction, round, terms, early ? organiser.name : null);
    return terms;
  });
  const roundId = terms.round.id;
  if (isLongDraw(terms)) await enqueue(database(), FINISH_ROUND, { roundId }, { key: roundId });
  else await publishRound(roundId, null, drawStored);
}
