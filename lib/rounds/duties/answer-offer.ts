import { z } from "zod";
import type { Actor } from "../../accounts/actor.ts";
import { EvenhandError } from "../../error.ts";
import { parseId, parseInput } from "../../input.ts";
import { database } from "../../platform/database.ts";
import { changeDuty } from "./access.ts";
import { moveDuty } from "./move-duty.ts";
import { STANDING_OFFER } from "./offers.ts";

const schema = z.object({
  answer: z.enum(["accept", "decline", "withdraw"], "The answer is accept, decline or withdraw."),
});

function lapsed(): EvenhandError {
  const message =
    "That offer no longer stands: it was answered or withdrawn, or a chore in it has moved or is done.";
  return new EvenhandError("not-found", message);
}

/** Whoever was asked accepts or declines; whoever asked may withdraw. */
export async function answerOffer(actor: Actor, offerId: string, input: { answer: string }): Promise<void> {
  const { answer } = parseInput(schema, input);
  const where = {
    id: parseId(offerId, "offer"),
    AND: [STANDING_OFFER, { [answer === "withdraw" ? "from" : "to"]: { accountId: actor.accountId } }],
  };
  const seen = await database().handOver.findFirst({ where, select: { givenId: true } });
  if (!seen) throw lapsed();
  await changeDuty(actor, seen.givenId, async (transaction, { seat }) => {
    const offer = await transaction.handOver.findFirst({ where, include: { from: true } });
    if (!offer) throw lapsed();
    await transaction.handOver.delete({ where: { id: offer.id } });
    if (answer !== "accept") return;
    await moveDuty(transaction, offer.givenId, offer.from.name, seat);
    if (offer.takenId) await moveDuty(transaction, offer.takenId, seat.name, offer.from);
  });
}
