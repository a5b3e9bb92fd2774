import { z } from "zod";
import type { Actor } from "../../accounts/actor.ts";
import { parseInput } from "../../input.ts";
import { now } from "../../platform/clock.ts";
import { assertOwn, changeDuty } from "./access.ts";
import { dropOffers } from "./offers.ts";

const schema = z.object({ done: z.boolean("Done is true or false.") });

/** Sets the tick instead of flipping it, so that a request sent twice does no harm. */
export async function tickDuty(actor: Actor, dutyId: string, input: { done: boolean }): Promise<void> {
  const { done } = parseInput(schema, input);
  await changeDuty(actor, dutyId, async (transaction, access) => {
    assertOwn(access);
    const { id, doneAt } = access.duty;
    if (done === (doneAt !== null)) return;
    await transaction.duty.update({ where: { id }, data: { doneAt: done ? now() : null, updatedAt: now() } });
    if (done) await dropOffers(transaction, id);
  });
}
