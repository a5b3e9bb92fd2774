import { type ActivityKind, logActivity } from "../groups/log-activity.ts";
import type { Transaction } from "../platform/database.ts";
import type { HeldRound } from "./moves.ts";

export async function logMove(
  transaction: Transaction,
  round: HeldRound,
  kind: ActivityKind,
  actor: string | null,
): Promise<void> {
  await logActivity(transaction, {
    groupId: round.groupId,
    kind,
    actor,
    subject: round.title,
    roundId: round.id,
  });
}
