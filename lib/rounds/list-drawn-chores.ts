import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import type { Period } from "./days.ts";
import { getRound } from "./get-round.ts";

export interface DrawnChore {
  period: number;
  days: Period | null;
  /** Index into the terms' chores, and after those into the pinned ones. */
  position: number;
  chore: { id: string; name: string };
  member: { id: string; name: string };
  pinned: boolean;
}

/** Who got what according to the record, so before any hand-over. */
export async function listDrawnChores(actor: Actor, roundId: string): Promise<DrawnChore[]> {
  const round = await getRound(actor, roundId);
  if (round.status !== "published")
    throw new EvenhandError("conflict", "Only a published round has assignments.");
  const { members, chores, pinned = [], periods } = round.terms;
  return (round.record.rota ?? [round.record.assignments]).flatMap((split, period) => {
    const drawn = split.flatMap((bundle, member) =>
      bundle.map((position) => ({
        position,
        chore: chores[position]!,
        member: members[member]!,
        pinned: false,
      })),
    );
    const fixed = pinned.map((pin, index) => ({ ...pin, position: chores.length + index, pinned: true }));
    return [...drawn, ...fixed].map((row) => ({ ...row, period, days: periods?.[period] ?? null }));
  });
}
