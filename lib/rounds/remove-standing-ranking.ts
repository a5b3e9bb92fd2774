import type { Actor } from "../accounts/actor.ts";
import { parseId } from "../input.ts";
import { database } from "../platform/database.ts";

/** Needs no seat: it is hers even after she has lost that. Ballots already sealed from it stay. */
export async function removeStandingRanking(actor: Actor, groupId: string): Promise<void> {
  await database().standingRanking.deleteMany({
    where: { accountId: actor.accountId, member: { groupId: parseId(groupId, "group") } },
  });
}
