import type { Actor } from "../../accounts/actor.ts";
import { parseId } from "../../common/input.ts";
import { requireSeat } from "../../groups/access.ts";
import { now } from "../../platform/clock.ts";
import { database, type Transaction } from "../../platform/database.ts";
import { storedTerms } from "../stored.ts";
import {
  addToPile,
  mapPiles,
  restrictTo,
  type SortedBallot,
  type Sorting,
  sortingOf,
  sortingSchema,
} from "./sorting.ts";

/** Goes by the account that left it, so a seat's next holder finds none. */
export async function getStandingRanking(actor: Actor, groupId: string): Promise<Sorting | null> {
  const seat = await requireSeat(actor, groupId);
  const standing = await database().standingRanking.findUnique({
    where: { memberId: seat.id, accountId: actor.accountId },
  });
  return standing && sortingSchema.parse(standing.sorting);
}

/** Makes the ballot just cast her standing ranking. Chores that this round lacks stay in the piles they had. */
export async function keepStandingRanking(
  transaction: Transaction,
  { accountId }: Actor,
  { roundId, memberId }: { roundId: string; memberId: string },
  ballot: SortedBallot,
): Promise<void> {
  const round = await transaction.round.findUniqueOrThrow({
    where: { id: roundId },
    select: { terms: true, group: { select: { chores: { select: { id: true } } } } },
  });
  const cast = sortingOf(ballot, storedTerms(round.terms).chores);
  const earlier = await transaction.standingRanking.findUnique({ where: { memberId, accountId } });
  const others = restrictTo(cast, round.group.chores).missing.map((id) => ({ id }));
  const kept = earlier && restrictTo(sortingSchema.parse(earlier.sorting), others).sorting;
  const sorting = mapPiles((pile) => addToPile(cast[pile], kept?.[pile].flat() ?? []));
  const standing = { accountId, sorting, updatedAt: now() };
  await transaction.standingRanking.upsert({
    where: { memberId },
    create: { memberId, ...standing },
    update: standing,
  });
}

/** Needs no seat: it is hers even after she has lost that. Ballots already sealed from it stay. */
export async function removeStandingRanking(actor: Actor, groupId: string): Promise<void> {
  await database().standingRanking.deleteMany({
    where: { accountId: actor.accountId, member: { groupId: parseId(groupId, "group") } },
  });
}
