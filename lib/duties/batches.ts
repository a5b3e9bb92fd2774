import type { Period } from "../common/days.ts";
import { database } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";

const MOST_LISTED = 100;

export interface OwnDuty {
  id: string;
  name: string;
  note: string | null;
  done: boolean;
}

/** Somebody's chores in one period of one round. */
export interface Batch {
  round: { id: string; title: string; group: { name: string } };
  period: number;
  days: Period;
  chores: OwnDuty[];
}

export interface Batches {
  batches: Batch[];
  /** There are more chores than these. */
  cut: boolean;
}

export async function loadBatches(anyOf: Prisma.DutyWhereInput[]): Promise<Batches> {
  const duties = await database().duty.findMany({
    where: { OR: anyOf },
    orderBy: [{ to: "asc" }, { roundId: "asc" }, { position: "asc" }],
    take: MOST_LISTED + 1,
    include: { round: { select: { id: true, title: true, group: { select: { name: true } } } } },
  });
  const batches = new Map<string, Batch>();
  for (const { id, name, note, doneAt, round, period, from, to } of duties.slice(0, MOST_LISTED)) {
    const key = `${round.id} ${period}`;
    const batch = batches.get(key) ?? { round, period, days: { from, to }, chores: [] };
    batch.chores.push({ id, name, note, done: doneAt !== null });
    batches.set(key, batch);
  }
  return { batches: [...batches.values()], cut: duties.length > MOST_LISTED };
}
