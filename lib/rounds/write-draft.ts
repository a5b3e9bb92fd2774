import { EvenhandError } from "../error.ts";
import { notFound, parseId } from "../input.ts";
import { LIMITS } from "../limits.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { assertCanMove, type HeldRound, holdRound } from "./moves.ts";
import type { Plan } from "./plan.ts";

/** For rounds made by hand. Schedules have a limit of their own, and a heap of drafts must not stop them. */
export async function assertRoomForRound(transaction: Transaction, groupId: string): Promise<void> {
  const unfinished = await transaction.round.count({
    where: { groupId, status: { in: ["draft", "open", "closed"] } },
  });
  if (unfinished < LIMITS.unfinishedRoundsPerGroup) return;
  throw new EvenhandError(
    "too-large",
    `A group can have at most ${LIMITS.unfinishedRoundsPerGroup} drafts and open rounds. Discard a draft, or draw or cancel a round.`,
  );
}

/** Stores the plan in a new draft, or in the group's draft of that id. The caller holds the group's lock. */
export async function writeDraft(
  transaction: Transaction,
  groupId: string,
  plan: Plan,
  draftId?: string,
): Promise<HeldRound> {
  const data = { title: plan.title, plan };
  if (draftId === undefined) {
    return transaction.round.create({
      data: { ...data, groupId, createdAt: now() },
      select: { id: true, groupId: true, title: true, status: true },
    });
  }
  const round = await holdRound(transaction, parseId(draftId, "round"));
  if (round.groupId !== groupId) throw notFound("round");
  assertCanMove(round, "open");
  await transaction.round.updateMany({ where: { id: round.id }, data });
  return { ...round, title: plan.title };
}
