import type { Actor } from "../accounts/actor.ts";
import { dayAt } from "../common/days.ts";
import { nameKey } from "../common/input.ts";
import { byName } from "../groups/names.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { type Duty, requireDuty } from "./access.ts";
import type { OfferedChore } from "./list-offers.ts";
import { REACHABLE } from "./offers.ts";

const MOST_LISTED = 20;

interface Person {
  id: string;
  name: string;
}

export interface Shortlist<Item> {
  items: Item[];
  /** How many more match. A search finds them. */
  more: number;
}

export type OfferChoices = { duty: Duty; canOffer: boolean } & (
  { to: null; people: Shortlist<Person> } | { to: Person; swaps: Shortlist<OfferedChore> }
);

function shortlist<Item extends { name: string }>(items: Item[], search: string): Shortlist<Item> {
  const key = nameKey(search.trim());
  const found = items.filter(({ name }) => nameKey(name).includes(key));
  return { items: found.slice(0, MOST_LISTED), more: Math.max(0, found.length - MOST_LISTED) };
}

/** Whom the caller could ask to take a duty or, once she has chosen, what she could take in return. */
export async function listOfferChoices(
  actor: Actor,
  dutyId: string,
  { toId, search = "" }: { toId?: string; search?: string },
): Promise<OfferChoices> {
  const { duty, seat } = await requireDuty(database(), actor, dutyId);
  const head = { duty, canOffer: duty.holderId === seat.id && !duty.doneAt };
  const { members, timeZone } = await database().group.findUniqueOrThrow({
    where: { id: seat.groupId },
    select: {
      timeZone: true,
      members: { where: { id: { not: seat.id }, ...REACHABLE }, select: { id: true, name: true } },
    },
  });
  const to = members.find(({ id }) => id === toId);
  if (!to) return { ...head, to: null, people: shortlist(members.sort(byName), search) };

  const theirs = await database().duty.findMany({
    where: {
      roundId: duty.roundId,
      holderId: to.id,
      doneAt: null,
      OR: [{ period: duty.period }, { to: { gte: dayAt(now(), timeZone) } }],
    },
    orderBy: [{ period: "asc" }, { position: "asc" }],
    select: { id: true, name: true, from: true, to: true },
  });
  theirs.sort((one, other) => Number(other.from === duty.from) - Number(one.from === duty.from));
  return { ...head, to, swaps: shortlist(theirs, search) };
}
