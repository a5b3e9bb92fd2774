import type { Actor } from "../accounts/actor.ts";
import { addDays, dayAt } from "../common/days.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { listOwnOpenRounds } from "../rounds/list-rounds.ts";
import { planSchema } from "../rounds/planning/plan.ts";
import { awaitsRanking, type RoundSummary, summarise, summaryFields } from "../rounds/summary.ts";
import { type Batches, loadBatches } from "./batches.ts";
import { listOffers, type Offer } from "./list-offers.ts";
import { loadObstacles } from "./occurrences.ts";

/** How far the agenda looks back for chores left undone, and ahead for new ones. */
const NEAR_DAYS = 7;
/** A late chore stays this long after its tick, so that a slip can be undone. */
const UNDO_MS = 10 * 60_000;

export interface Agenda {
  toRank: RoundSummary[];
  /** Rounds that she organises and could draw now, because everybody has ranked. */
  toDraw: RoundSummary[];
  /** Other open rounds, in which she has ranked or a ballot from before stands. */
  waiting: RoundSummary[];
  offers: Offer[];
  current: Batches;
  late: Batches;
  soon: Batches;
  /** What the others have to do on this very day. */
  others: Batches;
  /** Chores of members who have left, which can still be done and which she could take. */
  unclaimed: Batches;
}

async function listRoundsToDraw(actor: Actor): Promise<RoundSummary[]> {
  const rounds = await database().round.findMany({
    where: {
      status: "open",
      group: { members: { some: { accountId: actor.accountId, role: "organiser" } } },
      participants: {
        some: { ballot: { isNot: null } },
        none: { ballot: null, member: { removedAt: null } },
      },
    },
    orderBy: { openedAt: "asc" },
    select: { ...summaryFields(actor), plan: true },
  });
  // A round with a beacon cannot close early.
  return rounds.filter(({ plan }) => !planSchema.parse(plan).beacon).map(summarise);
}

/** `seatIn` gives her seat by the group's id. */
async function thoseOpenTo(seatIn: Map<string, string>, { batches, cut }: Batches): Promise<Batches> {
  if (batches.length === 0) return { batches, cut };
  const obstacleTo = await loadObstacles(
    database(),
    batches.flatMap(({ chores }) => chores.map(({ id }) => id)),
  );
  const open = batches.map((batch) => ({
    ...batch,
    chores: batch.chores.filter(({ id }) => !obstacleTo(id, seatIn.get(batch.round.groupId)!)),
  }));
  return { batches: open.filter(({ chores }) => chores.length > 0), cut };
}

/** What the caller has to do, across her groups and by each group's own day. */
export async function getAgenda(actor: Actor): Promise<Agenda> {
  const rows = await database().member.findMany({
    where: { accountId: actor.accountId },
    select: { id: true, groupId: true, group: { select: { timeZone: true } } },
  });
  const seats = rows.map(({ id, groupId, group }) => ({
    holderId: id,
    groupId,
    today: dayAt(now(), group.timeZone),
  }));
  const [open, toDraw, offers, current, late, soon, others, left] = await Promise.all([
    listOwnOpenRounds(actor),
    listRoundsToDraw(actor),
    listOffers(actor),
    loadBatches(
      seats.map(({ holderId, today }) => ({
        holderId,
        from: { lte: today },
        to: { gte: today },
        OR: [{ day: null }, { day: today }],
      })),
    ),
    loadBatches(
      seats.map(({ holderId, today }) => {
        const past = { lt: today, gte: addDays(today, -NEAR_DAYS) };
        return {
          holderId,
          to: { gte: past.gte },
          AND: [
            { OR: [{ day: null, to: past }, { day: past }] },
            { OR: [{ doneAt: null }, { doneAt: { gt: new Date(now().getTime() - UNDO_MS) } }] },
          ],
        };
      }),
    ),
    loadBatches(
      seats.map(({ holderId, today }) => {
        const coming = { gt: today, lte: addDays(today, NEAR_DAYS) };
        return {
          holderId,
          to: { gt: today },
          OR: [{ day: null, from: coming }, { day: coming }],
          doneAt: null,
        };
      }),
    ),
    loadBatches(
      seats.map(({ holderId, groupId, today }) => ({
        holder: { groupId, id: { not: holderId }, removedAt: null },
        to: { gte: today },
        day: today,
      })),
    ),
    loadBatches(
      seats.map(({ groupId, today }) => ({
        holder: { groupId, removedAt: { not: null } },
        from: { lte: today },
        to: { gte: today },
        OR: [{ day: null }, { day: { gte: today } }],
        doneAt: null,
      })),
    ),
  ]);
  const unclaimed = await thoseOpenTo(new Map(rows.map(({ groupId, id }) => [groupId, id])), left);
  const toRank = open.filter(awaitsRanking).sort((one, other) => dueAt(one) - dueAt(other));
  const waiting = open.filter((round) => !awaitsRanking(round) && !toDraw.some(({ id }) => id === round.id));
  return { toRank, toDraw, waiting, offers, current, late, soon, others, unclaimed };
}

function dueAt({ deadline }: RoundSummary): number {
  return deadline?.getTime() ?? Number.MAX_SAFE_INTEGER;
}
