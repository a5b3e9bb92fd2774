import type { Actor } from "../../accounts/actor.ts";
import { parseId } from "../../common/input.ts";
import { requireSeat } from "../../groups/access.ts";
import { now } from "../../platform/clock.ts";
import { database, type Transaction } from "../../platform/database.ts";
import { storedTerms } from "../stored.ts";
import { recallInto, type SortedBallot, type Sorting, sortingOf, sortingSchema } from "./sorting.ts";

/** Goes by the account that left it, so a seat's next holder finds none. */
export async function getStandingRanking(actor: Actor, groupId: string): Promise<Sorting | null> {
  const seat = await requireSeat(actor, groupId);
  const standing = await database().standingRanking.findUnique({
    where: { memberId: seat.id, accountId: actor.accountId },
  });
  return standing && sortingSchema.parse(standing.sorting);
}

/** Makes the ballot just cast her standing ranking. Chores that this round lacks stay where they were. */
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
  const sorting = earlier ? recallInto(cast, sortingSchema.parse(earlier.sorting), round.group.chores) : cast;
  const standing = { accountId, sorting, updatedAt: now() };
  await transaction.standingRanking.upsert({
    where: { memberId },
    create: { memberId, ...standing },
    update: standing,
  });
}

/** Remembers that she wants none, so that the next round does not offer it ticked. */
export async function declineStandingRanking(
  { accountId }: Actor,
  seat: { id: string } | { groupId: string },
): Promise<void> {
  await database().member.updateMany({
    where: { ...seat, accountId },
    data: { standingDeclinedBy: accountId },
  });
}

/** For a member who has none. A ballot that was once sealed for her shows that she has removed one. */
export async function hasDeclinedStanding({ accountId }: Actor, memberId: string): Promise<boolean> {
  const sealed = { participants: { some: { ballot: { accountId, standing: true } } } };
  const where = { id: memberId, OR: [{ standingDeclinedBy: accountId }, sealed] };
  return (await database().member.count({ where })) > 0;
}

/** Needs no seat: it is hers even after she has lost that. Ballots already sealed from it stay. */
export async function removeStandingRanking(actor: Actor, id: string): Promise<void> {
  const groupId = parseId(id, "group");
  await database().standingRanking.deleteMany({ where: { accountId: actor.accountId, member: { groupId } } });
  await declineStandingRanking(actor, { groupId });
}
