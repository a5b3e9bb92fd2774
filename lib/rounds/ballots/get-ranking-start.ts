import type { Actor } from "../../accounts/actor.ts";
import { database } from "../../platform/database.ts";
import type { OpenedRound } from "../get-round.ts";
import { storedTerms } from "../stored.ts";
import { getOwnBallot, sortedBallot } from "./own-ballot.ts";
import { blankSorting, fitTo, type Sorting, sortingOf } from "./sorting.ts";
import { getStandingRanking } from "./standing-ranking.ts";

/** Enough to see past the weekly rounds between two monthly ones on other chores. */
const ROUNDS_LOOKED_BACK = 8;

/** What the ranking screen shows before she touches it. */
export interface RankingStart {
  sorting: Sorting;
  /** The ballot that she has in, which is then what `sorting` shows. */
  ballot: { seal: string; standing: boolean } | null;
  /** The title of the round that `sorting` was carried over from. */
  carriedFrom: string | null;
  /** Chores that the carried or standing ranking did not have. */
  added: string[];
  hasStanding: boolean;
}

async function carryOver(
  { accountId }: Actor,
  { id, seat, terms }: OpenedRound,
): Promise<Pick<RankingStart, "sorting" | "added" | "carriedFrom">> {
  for (let skip = 0; skip < ROUNDS_LOOKED_BACK; skip++) {
    const ballot = await database().ballot.findFirst({
      where: { accountId, memberId: seat.id, roundId: { not: id } },
      orderBy: [{ participant: { round: { openedAt: "desc" } } }, { roundId: "desc" }],
      skip,
      include: { participant: { select: { round: { select: { terms: true } } } } },
    });
    if (!ballot) break;
    const earlier = storedTerms(ballot.participant.round.terms);
    const fitted = fitTo(sortingOf(sortedBallot(ballot), earlier.chores), terms.chores);
    const added = new Set(fitted.added);
    if (terms.chores.some((chore) => !added.has(chore.id))) {
      return { ...fitted, carriedFrom: earlier.round.name };
    }
  }
  return { sorting: blankSorting(terms.chores), added: [], carriedFrom: null };
}

/** Her ballot in this round, or else her latest in the group on any of its chores. Only her own account's. */
export async function getRankingStart(actor: Actor, round: OpenedRound): Promise<RankingStart> {
  const [ballot, standing] = await Promise.all([
    getOwnBallot(actor, round.id),
    getStandingRanking(actor, round.group.id),
  ]);
  const hasStanding = standing !== null;
  if (!ballot) return { ...(await carryOver(actor, round)), ballot: null, hasStanding };
  return {
    sorting: sortingOf(ballot, round.terms.chores),
    ballot: { seal: ballot.receipt.seal, standing: ballot.standing },
    carriedFrom: null,
    added: ballot.standing && standing ? fitTo(standing, round.terms.chores).added : [],
    hasStanding,
  };
}
