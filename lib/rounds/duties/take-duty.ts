import type { Actor } from "../../accounts/actor.ts";
import { EvenhandError } from "../../error.ts";
import { assertNotDone, changeDuty } from "./access.ts";
import { moveDuty } from "./move-duty.ts";

/** Takes on a chore whose holder has left the group. */
export async function takeDuty(actor: Actor, dutyId: string): Promise<void> {
  await changeDuty(actor, dutyId, async (transaction, { duty, seat }) => {
    if (duty.holderId === seat.id) return;
    if (!duty.holder.removedAt)
      throw new EvenhandError("conflict", `${duty.holder.name} has “${duty.name}”.`);
    assertNotDone(duty);
    await moveDuty(transaction, duty.id, null, seat);
  });
}
