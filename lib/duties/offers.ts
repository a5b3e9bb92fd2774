import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../common/error.ts";
import { parseId, parseInput } from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";
import { now } from "../platform/clock.ts";
import { database, type Transaction } from "../platform/database.ts";
import { assertNotDone, assertOwn, changeDuty, requireDuty } from "./access.ts";
import { moveDuty } from "./change-duty.ts";
import { assertMayTake } from "./occurrences.ts";

/** Somebody who is in the group and can sign in to answer. */
export const REACHABLE = { accountId: { not: null }, removedAt: null } as const;

/** An offer lapses when either side leaves. */
export const STANDING_OFFER = { from: REACHABLE, to: REACHABLE } as const;

/** For a duty that has moved or is done: no offer that names it means what it did. */
export async function dropOffers(transaction: Transaction, dutyId: string): Promise<void> {
  await transaction.handOver.deleteMany({ where: { OR: [{ givenId: dutyId }, { takenId: dutyId }] } });
}

const offerSchema = z.object({
  toId: z.uuid("Choose who to ask."),
  /** One of that member's duties in the same round, which makes it a swap. */
  takenId: z.uuid("That is not the id of a chore.").optional(),
});

/** Asks another member to take a duty. Nothing moves until she accepts. */
export async function offerDuty(
  actor: Actor,
  dutyId: string,
  input: z.input<typeof offerSchema>,
): Promise<{ roundId: string; period: number }> {
  const { toId, takenId } = parseInput(offerSchema, input);
  return changeDuty(actor, dutyId, async (transaction, { duty, seat }) => {
    assertOwn({ duty, seat });
    assertNotDone(duty);
    const to = await transaction.member.findFirst({
      where: { id: toId, groupId: seat.groupId, ...REACHABLE },
    });
    if (!to || to.id === seat.id) {
      throw new EvenhandError("invalid-input", "Choose somebody else who has joined this group.", "toId");
    }
    await assertMayTake(transaction, duty, to);
    if (takenId) {
      const { duty: taken } = await requireDuty(transaction, actor, takenId);
      if (taken.holderId !== to.id || taken.roundId !== duty.roundId) {
        throw new EvenhandError("conflict", `${to.name} does not have “${taken.name}” in this round.`);
      }
      assertNotDone(taken);
      await assertMayTake(transaction, taken, seat);
    }

    await transaction.handOver.deleteMany({ where: { fromId: seat.id, NOT: STANDING_OFFER } });
    const waiting = await transaction.handOver.findMany({
      where: { fromId: seat.id },
      select: { givenId: true },
    });
    if (waiting.some(({ givenId }) => givenId === duty.id)) {
      throw new EvenhandError(
        "conflict",
        `You have already offered “${duty.name}”. Withdraw that offer first.`,
      );
    }
    if (waiting.length >= LIMITS.pendingHandOversPerMember) {
      const message = `At most ${LIMITS.pendingHandOversPerMember} of your offers can wait for an answer. Withdraw one first.`;
      throw new EvenhandError("too-large", message);
    }
    await transaction.handOver.create({
      data: { fromId: seat.id, toId: to.id, givenId: duty.id, takenId, createdAt: now() },
    });
    return { roundId: duty.roundId, period: duty.period };
  });
}

const answerSchema = z.object({
  answer: z.enum(["accept", "decline", "withdraw"], "The answer is accept, decline or withdraw."),
});

function lapsed(): EvenhandError {
  const message =
    "That offer no longer stands: it was answered or withdrawn, or a chore in it has moved or is done.";
  return new EvenhandError("not-found", message);
}

/** Whoever was asked accepts or declines; whoever asked may withdraw. */
export async function answerOffer(actor: Actor, offerId: string, input: { answer: string }): Promise<void> {
  const { answer } = parseInput(answerSchema, input);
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
