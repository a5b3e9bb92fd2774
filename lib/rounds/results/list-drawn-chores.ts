import type { Actor } from "../../accounts/actor.ts";
import type { Terms, TermsChore } from "../../audit/terms.ts";
import type { Period } from "../../common/days.ts";
import { EvenhandError } from "../../common/error.ts";
import { notFound } from "../../common/input.ts";
import { database } from "../../platform/database.ts";
import { requireRound } from "../access.ts";
import { storedTerms } from "../stored.ts";
import type { Timing } from "./holders.ts";
import { loadDrawnPeriods, realDayOf } from "./real-days.ts";

export interface Place {
  period: number;
  /** Index into the terms' chores, and after those into the pinned ones. */
  position: number;
  /** Which of the chore's people, from 0. */
  slot: number;
}

export interface DrawnChore extends Place, Timing {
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

type Row = Place & Pick<DrawnChore, "member" | "pinned"> & { chore: TermsChore };

const START: Place = { period: 0, position: -1, slot: 0 };

function byPlace(one: Place, other: Place): number {
  return one.period - other.period || one.position - other.position || one.slot - other.slot;
}

async function drawnRows(terms: Terms, { after = START, take, memberId }: DrawnWindow): Promise<Row[]> {
  const rows = await database().$queryRaw<(Place & { memberId: string })[]>`
    SELECT period, position, slot, "memberId" FROM "Assignment"
    WHERE "roundId" = ${terms.round.id}::uuid
      AND (period, position, slot) > (${after.period}::int, ${after.position}::int, ${after.slot}::int)
      AND (${memberId ?? null}::uuid IS NULL OR "memberId" = ${memberId ?? null}::uuid)
    ORDER BY period, position, slot LIMIT ${take}`;
  const members = new Map(terms.members.map((member) => [member.id, member]));
  return rows.map(({ memberId, ...place }) => ({
    ...place,
    chore: terms.chores[place.position]!,
    member: members.get(memberId)!,
    pinned: false,
  }));
}

function pinnedRows(terms: Terms, periods: number, { after = START, take, memberId }: DrawnWindow): Row[] {
  const pins = (terms.pinned ?? [])
    .map((pin, index) => ({ ...pin, position: terms.chores.length + index, slot: 0, pinned: true }))
    .filter(({ member }) => memberId === undefined || member.id === memberId);
  const rows: Row[] = [];
  for (let period = after.period; period < periods && rows.length < take; period++) {
    rows.push(...pins.map((pin) => ({ ...pin, period })).filter((row) => byPlace(row, after) > 0));
  }
  return rows;
}

/** Checks the caller, and does not read the record. */
export async function requirePublishedTerms(actor: Actor, id: string): Promise<Terms> {
  const { roundId, status } = await requireRound(actor, id);
  const round = await database().round.findUniqueOrThrow({ where: { id: roundId }, select: { terms: true } });
  if (status === "cancelled" && round.terms === null) throw notFound("round");
  if (status !== "published") throw new EvenhandError("conflict", "Only a published round has assignments.");
  return storedTerms(round.terms);
}

/** Who got what in the draw, so before any hand-over, by period, position and slot. */
export async function listDrawnChores(actor: Actor, id: string, window: DrawnWindow): Promise<DrawnChore[]> {
  const terms = await requirePublishedTerms(actor, id);
  const [periods, drawn] = await Promise.all([loadDrawnPeriods(terms.round.id), drawnRows(terms, window)]);
  return [...drawn, ...pinnedRows(terms, periods.length, window)]
    .sort(byPlace)
    .slice(0, window.take)
    .map((row) => {
      const { day, time = null, minutes = null } = row.chore;
      const days = periods[row.period] ?? null;
      return { ...row, days, day: day && days ? realDayOf(terms, day, days) : null, time, minutes };
    });
}
