import type { Actor } from "../accounts/actor.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { addToPile, mapPiles, restrictTo, type SortedBallot, sortingOf, sortingSchema } from "./sorting.ts";
import { storedTerms } from "./stored.ts";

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
