import type { Actor } from "../accounts/actor.ts";
import type { Period } from "../common/days.ts";
import { database } from "../platform/database.ts";
import { choresByPosition, type Timing } from "../rounds/results/holders.ts";
import { type Place, requirePublishedTerms } from "../rounds/results/list-drawn-chores.ts";

export interface ListedDuty extends Place, Timing {
  id: string;
  choreId: string;
  name: string;
  days: Period;
  holderId: string;
  doneAt: Date | null;
}

export interface DutyWindow {
  after?: Place;
  take: number;
  holderId?: string;
}

/** Who holds what now, by period, position and slot. */
export async function listDuties(
  actor: Actor,
  roundId: string,
  { after, take, holderId }: DutyWindow,
): Promise<ListedDuty[]> {
  const terms = await requirePublishedTerms(actor, roundId);
  const chores = choresByPosition(terms);
  const duties = await database().duty.findMany({
    where: {
      roundId: terms.round.id,
      holderId,
      ...(after && {
        period: { gte: after.period },
        OR: [
          { period: { gt: after.period } },
          { position: { gt: after.position } },
          { position: after.position, slot: { gt: after.slot } },
        ],
      }),
    },
    orderBy: [{ period: "asc" }, { position: "asc" }, { slot: "asc" }],
    take,
    omit: { roundId: true, note: true, updatedAt: true },
  });
  return duties.map(({ from, to, ...duty }) => ({
    ...duty,
    choreId: chores[duty.position]!.id,
    days: { from, to },
  }));
}
