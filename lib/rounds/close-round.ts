import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { requireRoundOrganiser } from "./access.ts";
import { isPastDeadline } from "./deadline.ts";
import { freezeBallots } from "./freeze-ballots.ts";
import { assertCanMove, heldTerms, holdRound } from "./moves.ts";
import { publishRound } from "./publish-round.ts";

/**
 * Closes, draws and publishes; a round with a beacon is left to wait for it. The close commits first,
 * so a draw that fails cannot reopen the ballots. Closing twice is harmless: both callers get the one result.
 */
export async function closeRound(actor: Actor, id: string): Promise<void> {
  const { roundId, seat } = await requireRoundOrganiser(actor, id);
  await database().$transaction(async (transaction) => {
    const round = await holdRound(transaction, roundId);
    if (round.status === "closed" || round.status === "published") return;
    assertCanMove(round, "closed");
    const terms = await heldTerms(transaction, round);
    const early = !isPastDeadline(terms, now());
    if (early && terms.beacon) {
      throw new EvenhandError(
        "conflict",
        "This round uses public randomness, so it cannot close before its deadline.",
      );
    }
    await freezeBallots(transaction, round, terms, early ? seat.name : null);
  });
  await publishRound(roundId, null);
}
