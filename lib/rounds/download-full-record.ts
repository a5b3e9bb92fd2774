import type { Actor } from "../accounts/actor.ts";
import type { FullRecord } from "../audit/record.ts";
import { EvenhandError } from "../error.ts";
import { logActivity } from "../groups/log-activity.ts";
import { database } from "../platform/database.ts";
import { getRound, type OpenedRound } from "./get-round.ts";
import { storedRanking } from "./stored.ts";

/** The terms must name the caller's seat, and the seat must not have changed hands since they did. */
export function maySeeRankings({ terms, seat }: OpenedRound): boolean {
  const { disclosure } = terms;
  if (disclosure.to === "nobody") return false;
  const named = disclosure.to === "auditors" ? disclosure.auditors : terms.members;
  const changedHands = seat.vacatedAt !== null && seat.vacatedAt >= new Date(terms.openedAt);
  return !changedHands && named.some(({ id }) => id === seat.id);
}

/** The only way to anyone else's ranking. It is logged before anything is read. */
export async function downloadFullRecord(actor: Actor, roundId: string): Promise<FullRecord> {
  const round = await getRound(actor, roundId);
  if (round.status === "draft" || !maySeeRankings(round)) {
    throw new EvenhandError("forbidden", "The terms of this round do not let you see its rankings.");
  }
  if (round.status !== "published") {
    throw new EvenhandError("conflict", "Only a published round has a full record.");
  }
  await logActivity(database(), {
    groupId: round.group.id,
    kind: "full-record-downloaded",
    actor: round.seat.name,
    subject: round.title,
    roundId: round.id,
  });
  const ballots = await database().ballot.findMany({
    where: { roundId: round.id },
    select: { memberId: true, ranking: true, salt: true },
  });
  const openings = new Map(
    ballots.map(({ memberId, ranking, salt }) => [memberId, { ranking: storedRanking(ranking), salt }]),
  );
  return {
    ...round.record,
    kind: "full-record",
    openings: round.terms.members.map(({ id }) => openings.get(id) ?? null),
  };
}
