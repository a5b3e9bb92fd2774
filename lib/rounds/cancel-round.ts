import type { Actor } from "../accounts/actor.ts";
import { now } from "../platform/clock.ts";
import { endRound } from "./end-round.ts";
import { logMove } from "./log-move.ts";
import { assertCanMove, changeRound, heldTerms, moveRound } from "./moves.ts";

/** A round that was opened stays in the history. A draft leaves no trace that members can see. */
export async function cancelRound(actor: Actor, id: string): Promise<{ groupId: string }> {
  return changeRound(actor, id, async (transaction, round, organiser) => {
    assertCanMove(round, "cancelled");
    if (round.status === "draft") {
      await moveRound(transaction, round, "cancelled", { endedAt: now() });
    } else {
      await endRound(transaction, round, await heldTerms(transaction, round), { status: "cancelled" });
      await logMove(transaction, round, "round-cancelled", organiser.name);
    }
    return { groupId: round.groupId };
  });
}
