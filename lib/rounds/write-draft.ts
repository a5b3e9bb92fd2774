import { notFound, parseId } from "../input.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { assertCanMove, type HeldRound, holdRound } from "./moves.ts";
import type { Plan } from "./plan.ts";

/** Stores the plan in a new draft, or in the group's draft of that id. The caller has checked access. */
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
