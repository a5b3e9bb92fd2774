import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import { isPastDeadline } from "./deadline.ts";
import { drawStored, isLongDraw } from "./draw-stored.ts";
import { freezeBallots } from "./freeze-ballots.ts";
import { FINISH_ROUND } from "./jobs.ts";
import { assertCanMove, changeRound, heldTerms } from "./moves.ts";
import { publishRound } from "./publish-round.ts";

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
