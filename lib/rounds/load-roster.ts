import { byName } from "../groups/names.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { dayAt } from "./days.ts";
import type { Roster } from "./line-up.ts";

/** The caller has checked access. */
export async function loadRoster(transaction: Transaction, groupId: string): Promise<Roster> {
  const { name, timeZone, chores, members, _count } = await transaction.group.findUniqueOrThrow({
    where: { id: groupId },
    select: {
      name: true,
      timeZone: true,
      _count: { select: { rounds: { where: { openedAt: { not: null } } } } },
      chores: { select: { id: true, name: true, note: true, count: true, pinnedToId: true } },
      members: {
        where: { removedAt: null },
        select: {
          id: true,
          name: true,
          role: true,
          accountId: true,
          share: true,
          absences: { select: { from: true, to: true } },
        },
      },
    },
  });
  return {
    name,
    timeZone,
    roundsOpened: _count.rounds,
    today: dayAt(now(), timeZone),
    chores: chores.sort(byName),
    members: members
      .map(({ accountId, ...member }) => ({ ...member, joined: accountId !== null }))
      .sort(byName),
  };
}
