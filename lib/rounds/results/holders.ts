import type { PublishedRecord } from "../../audit/record.ts";

export interface HeldChore {
  name: string;
  pinned: boolean;
  done?: boolean;
  /** Who had it after the draw, if it has changed hands. */
  from?: string;
}

/** Somebody and her chores in one period. */
export interface Holder<Chore extends HeldChore = HeldChore> {
  id: string;
  name: string;
  didNotRank: boolean;
  hasLeft?: boolean;
  chores: Chore[];
}

export function splitsOf(record: PublishedRecord): number[][][] {
  return record.rota ?? [record.assignments];
}

/** One split as the record has it: the round's members, then anybody else with a pinned chore. */
export function holdersAsDrawn({ terms, ballots }: PublishedRecord, split: number[][]): Holder[] {
  const holders = new Map<string, Holder>();
  for (const [position, member] of terms.members.entries()) {
    const chores = (split[position] ?? []).map((chore) => ({
      name: terms.chores[chore]?.name ?? "",
      pinned: false,
    }));
    holders.set(member.id, { ...member, didNotRank: !ballots[position], chores });
  }
  for (const { chore, member } of terms.pinned ?? []) {
    const holder = holders.get(member.id) ?? { ...member, didNotRank: false, chores: [] };
    holder.chores.push({ name: chore.name, pinned: true });
    holders.set(member.id, holder);
  }
  return [...holders.values()];
}
