import { dayAt, type Period } from "../common/days.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";
import type { TimedChore } from "../rounds/results/holders.ts";
import { IN_DAY_ORDER, withCompanions } from "./occurrences.ts";

const MOST_LISTED = 100;

export interface OwnDuty extends TimedChore {
  id: string;
  note: string | null;
  done: boolean;
}

/** Some of the chores in one period of one round. */
export interface Batch {
  round: { id: string; groupId: string; title: string; group: { name: string } };
  period: number;
  days: Period;
  /** In the group's time zone. */
  today: string;
  chores: (OwnDuty & { holder: string })[];
}

export interface Batches {
  batches: Batch[];
  /** There are more chores than these. */
  cut: boolean;
}

export async function loadBatches(anyOf: Prisma.DutyWhereInput[]): Promise<Batches> {
  const duties = await database().duty.findMany({
    where: { OR: anyOf },
    orderBy: [{ to: "asc" }, { roundId: "asc" }, ...IN_DAY_ORDER],
    take: MOST_LISTED + 1,
    include: {
      holder: { select: { name: true } },
      round: {
        select: { id: true, groupId: true, title: true, group: { select: { name: true, timeZone: true } } },
      },
    },
  });
  const batches = new Map<string, Batch>();
  for (const duty of await withCompanions(duties.slice(0, MOST_LISTED))) {
    const { id, name, note, day, time, minutes, companions, round, period, from, to } = duty;
    const key = `${round.id} ${period}`;
    const batch = batches.get(key) ?? {
      round,
      period,
      days: { from, to },
      today: dayAt(now(), round.group.timeZone),
      chores: [],
    };
    const [done, holder] = [duty.doneAt !== null, duty.holder.name];
    batch.chores.push({ id, name, note, day, time, minutes, companions, done, holder });
    batches.set(key, batch);
  }
  return { batches: [...batches.values()], cut: duties.length > MOST_LISTED };
}
