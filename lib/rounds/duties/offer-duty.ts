import { z } from "zod";
import type { Actor } from "../../accounts/actor.ts";
import { EvenhandError } from "../../error.ts";
import { parseInput } from "../../input.ts";
import { LIMITS } from "../../limits.ts";
import { now } from "../../platform/clock.ts";
import { assertNotDone, assertOwn, changeDuty, requireDuty } from "./access.ts";
import { REACHABLE, STANDING_OFFER } from "./offers.ts";

const schema = z.object({
  toId: z.uuid("Choose who to ask."),
  /** One of that member's duties in the same round, which makes it a swap. */
  takenId: z.uuid("That is not the id of a chore.").optional(),
});

/** Asks another member to take a duty. Nothing moves until she accepts. */
export async function offerDuty(
  actor: Actor,
  dutyId: string,
  input: z.input<typeof schema>,
): Promise<{ roundId: string; period: number }> {
  const { toId, takenId } = parseInput(schema, input);
  return changeDuty(actor, dutyId, async (transaction, { duty, seat }) => {
    assertOwn({ duty, seat });
    assertNotDone(duty);
    const to = await transaction.member.findFirst({
      where: { id: toId, groupId: seat.groupId, ...REACHABLE },
    });
    if (!to || to.id === seat.id) {
      throw new EvenhandError("invalid-input", "Choose somebody else who has joined this group.", "toId");
    }
    if (takenId) {
      const { duty: taken } = await requireDuty(transaction, actor, takenId);
      if (taken.holderId !== to.id || taken.roundId !== duty.roundId) {
        throw new EvenhandError("conflict", `${to.name} does not have “${taken.name}” in this round.`);
      }
      assertNotDone(taken);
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
