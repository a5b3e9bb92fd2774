import type { Actor } from "../accounts/actor.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { requireRoundOrganiser } from "./access.ts";
import { endRound } from "./end-round.ts";
import { logMove } from "./log-move.ts";
import { assertCanMove, heldTerms, holdRound, moveRound } from "./moves.ts";

/** A round that was opened stays in the history. A draft leaves no trace that members can see. */
export async function cancelRound(actor: Actor, id: string): Promise<{ groupId: string }> {
  const { roundId, seat } = await requireRoundOrganiser(actor, id);
  await database().$transaction(async (transaction) => {
    const round = await holdRound(transaction, roundId);
    assertCanMove(round, "cancelled");
    if (round.status === "draft") return moveRound(transaction, round, "cancelled", { endedAt: now() });
    await endRound(transaction, round, await heldTerms(transaction, round), { status: "cancelled" });
    await logMove(transaction, round, "round-cancelled", seat.name);
  });
  return { groupId: seat.groupId };
}
