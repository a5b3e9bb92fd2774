import { logActivity } from "../../groups/log-activity.ts";
import { now } from "../../platform/clock.ts";
import type { Transaction } from "../../platform/database.ts";
import { dropOffers } from "./offers.ts";

/** The caller holds the group's lock. `giver` is null when nobody gave it, because its holder has left. */
export async function moveDuty(
  transaction: Transaction,
  dutyId: string,
  giver: string | null,
  to: { id: string; name: string; groupId: string },
): Promise<void> {
  const { name, roundId } = await transaction.duty.update({
    where: { id: dutyId },
    data: { holderId: to.id, updatedAt: now() },
  });
  await dropOffers(transaction, dutyId);
  await logActivity(transaction, {
    groupId: to.groupId,
    kind: "chore-handed-over",
    actor: giver,
    subject: name,
    detail: to.name,
    roundId,
  });
}
