import type { Actor } from "../accounts/actor.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { requireRoundOrganiser } from "./access.ts";
import { logMove } from "./log-move.ts";
import { holdRound, moveRound } from "./moves.ts";
import { publishRound } from "./publish-round.ts";

/**
 * Closes, draws and publishes. The close commits first, so a draw that fails cannot reopen the ballots.
 * Closing twice is harmless: both callers get the one result.
 */
export async function closeRound(actor: Actor, id: string): Promise<void> {
  const { roundId, seat } = await requireRoundOrganiser(actor, id);
  await database().$transaction(async (transaction) => {
    const round = await holdRound(transaction, roundId);
    if (round.status === "closed" || round.status === "published") return;
    await moveRound(transaction, round, "closed", { closedAt: now() });
    await logMove(transaction, round, "round-closed", seat.name);
  });
  await publishRound(roundId);
}
