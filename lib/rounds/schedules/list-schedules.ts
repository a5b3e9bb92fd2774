import type { Actor } from "../../accounts/actor.ts";
import { requireSeat } from "../../groups/access.ts";
import { database } from "../../platform/database.ts";
import type { Cadence } from "./cadence.ts";
import { firstFreeTurn } from "./covered.ts";
import { readSchedules } from "./stored.ts";

export interface ScheduleSummary {
  id: string;
  title: string;
  every: Cadence;
  /** Null while paused. */
  nextOpening: Date | null;
  /** The latest turn, if its round could not open. */
  skipped: { at: Date; reason: string } | null;
}

export async function listSchedules(actor: Actor, id: string): Promise<ScheduleSummary[]> {
  const { groupId } = await requireSeat(actor, id);
  const schedules = await readSchedules(database(), { groupId });
  return schedules.map(({ id, settings, timeZone, turn, lastRound, lastAt, problem }) => ({
    id,
    title: settings.title,
    every: settings.every,
    nextOpening: turn === null ? null : firstFreeTurn(settings, timeZone, turn, lastRound?.until).opensAt,
    skipped: problem && lastAt ? { at: lastAt, reason: problem } : null,
  }));
}
