import type { Role } from "../groups/access.ts";
import { byName } from "../groups/names.ts";
import { database } from "../platform/database.ts";
import type { Period } from "../rounds/days.ts";
import { type Sorting, sortingSchema } from "../rounds/sorting.ts";
import type { Actor } from "./actor.ts";

export interface ExportedSeat {
  id: string;
  name: string;
  timeZone: string;
  member: { id: string; name: string; role: Role };
  absences: Period[];
  pinnedChores: string[];
  duties: (Period & { round: string; name: string; note: string | null; doneAt: Date | null })[];
  /** Her piles, with chores by name. */
  standingRanking: { updatedAt: Date; piles: Sorting } | null;
}

/** A chore that has since left the list has only its id. */
function withNames(stored: unknown, chores: { id: string; name: string }[]): Sorting {
  const names = new Map(chores.map(({ id, name }) => [id, name]));
  function named(ties: string[][]): string[][] {
    return ties.map((tie) => tie.map((id) => names.get(id) ?? id));
  }
  const { happy, neutral, ratherNot } = sortingSchema.parse(stored);
  return { happy: named(happy), neutral: named(neutral), ratherNot: named(ratherNot) };
}

/** The groups that she is in, each with what is hers in it. */
export async function exportSeats(actor: Actor): Promise<ExportedSeat[]> {
  const { accountId } = actor;
  const seats = await database().member.findMany({
    where: { accountId },
    include: {
      group: {
        select: { id: true, name: true, timeZone: true, chores: { select: { id: true, name: true } } },
      },
      absences: { select: { from: true, to: true }, orderBy: { from: "asc" } },
      pinnedChores: { select: { name: true } },
      duties: {
        select: {
          name: true,
          note: true,
          from: true,
          to: true,
          doneAt: true,
          round: { select: { title: true } },
        },
        orderBy: [{ from: "asc" }, { position: "asc" }],
      },
      standingRanking: { where: { accountId } },
    },
  });
  return seats
    .map(
      ({ group: { chores, ...group }, id, name, role, absences, pinnedChores, duties, standingRanking }) => ({
        ...group,
        member: { id, name, role },
        absences,
        pinnedChores: pinnedChores.map((chore) => chore.name),
        duties: duties.map((duty) => ({ ...duty, round: duty.round.title })),
        standingRanking: standingRanking && {
          updatedAt: standingRanking.updatedAt,
          piles: withNames(standingRanking.sorting, chores),
        },
      }),
    )
    .sort(byName);
}
