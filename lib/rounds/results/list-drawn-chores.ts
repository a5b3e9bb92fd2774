import type { Actor } from "../../accounts/actor.ts";
import type { Terms } from "../../audit/terms.ts";
import type { Period } from "../../common/days.ts";
import { EvenhandError } from "../../common/error.ts";
import { notFound } from "../../common/input.ts";
import { database } from "../../platform/database.ts";
import { requireRound } from "../access.ts";
import { storedTerms } from "../stored.ts";
import { loadDrawnPeriods } from "./real-days.ts";

export interface Place {
  period: number;
  /** Index into the terms' chores, and after those into the pinned ones. */
  position: number;
}

export interface DrawnChore extends Place {
  days: Period | null;
  chore: { id: string; name: string };
  member: { id: string; name: string };
  pinned: boolean;
}

export interface DrawnWindow {
  after?: Place;
  take: number;
  memberId?: string;
}

type Row = Omit<DrawnChore, "days">;

const START: Place = { period: 0, position: -1 };

function byPlace(one: Place, other: Place): number {
  return one.period - other.period || one.position - other.position;
}

async function drawnRows(terms: Terms, { after = START, take, memberId }: DrawnWindow): Promise<Row[]> {
  const rows = await database().$queryRaw<(Place & { memberId: string })[]>`
    SELECT period, position, "memberId" FROM "Assignment"
    WHERE "roundId" = ${terms.round.id}::uuid
      AND (period, position) > (${after.period}::int, ${after.position}::int)
      AND (${memberId ?? null}::uuid IS NULL OR "memberId" = ${memberId ?? null}::uuid)
    ORDER BY period, position LIMIT ${take}`;
  const members = new Map(terms.members.map((member) => [member.id, member]));
  return rows.map(({ period, position, memberId }) => ({
    period,
    position,
    chore: terms.chores[position]!,
    member: members.get(memberId)!,
    pinned: false,
  }));
}

function pinnedRows(terms: Terms, periods: number, { after = START, take, memberId }: DrawnWindow): Row[] {
  const pins = (terms.pinned ?? [])
    .map((pin, index) => ({ ...pin, position: terms.chores.length + index, pinned: true }))
    .filter(({ member }) => memberId === undefined || member.id === memberId);
  const rows: Row[] = [];
  for (let period = after.period; period < periods && rows.length < take; period++) {
    rows.push(...pins.map((pin) => ({ ...pin, period })).filter((row) => byPlace(row, after) > 0));
  }
  return rows;
}

/** Who got what in the draw, so before any hand-over, by period and position. It does not read the record. */
export async function listDrawnChores(actor: Actor, id: string, window: DrawnWindow): Promise<DrawnChore[]> {
  const { roundId, status } = await requireRound(actor, id);
  const round = await database().round.findUniqueOrThrow({ where: { id: roundId }, select: { terms: true } });
  if (status === "cancelled" && round.terms === null) throw notFound("round");
  if (status !== "published") throw new EvenhandError("conflict", "Only a published round has assignments.");
  const terms = storedTerms(round.terms);
  const [periods, drawn] = await Promise.all([loadDrawnPeriods(roundId), drawnRows(terms, window)]);
  return [...drawn, ...pinnedRows(terms, periods.length, window)]
    .sort(byPlace)
    .slice(0, window.take)
    .map((row) => ({ ...row, days: periods[row.period] ?? null }));
}
