import type { Actor } from "../accounts/actor.ts";
import { requireSeat } from "../groups/access.ts";
import { database } from "../platform/database.ts";
import { type Sorting, sortingSchema } from "./sorting.ts";

/** Goes by the account that left it, so a seat's next holder finds none. */
export async function getStandingRanking(actor: Actor, groupId: string): Promise<Sorting | null> {
  const seat = await requireSeat(actor, groupId);
  const standing = await database().standingRanking.findUnique({
    where: { memberId: seat.id, accountId: actor.accountId },
  });
  return standing && sortingSchema.parse(standing.sorting);
}
