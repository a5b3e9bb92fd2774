import type { Actor } from "../accounts/actor.ts";
import type { Period } from "../common/days.ts";
import { parseId } from "../common/input.ts";
import { database } from "../platform/database.ts";
import type { TimedChore } from "../rounds/results/holders.ts";
import { isAwayFor, TIMING_FIELDS, WHEREABOUTS_FIELDS, withCompanions } from "./occurrences.ts";
import { STANDING_OFFER } from "./offers.ts";

const MOST_LISTED = 100;

export interface OfferedChore extends Period, TimedChore {
  id: string;
  /** Whoever would get it is away on its day. */
  takerAway: boolean;
}

export const OFFERED_FIELDS = { id: true, name: true, from: true, to: true, ...TIMING_FIELDS } as const;

export interface Offer {
  id: string;
  /** Made to the caller, as against by her. */
  incoming: boolean;
  /** The other side's name. */
  other: string;
  group: string;
  given: OfferedChore;
  taken: OfferedChore | null;
}

/** The latest offers that wait for the caller's answer, or for an answer to her: in one round, or in all. */
export async function listOffers({ accountId }: Actor, roundId?: string): Promise<Offer[]> {
  const chore = { select: OFFERED_FIELDS };
  const offers = await database().handOver.findMany({
    where: {
      ...STANDING_OFFER,
      OR: [{ from: { accountId } }, { to: { accountId } }],
      ...(roundId !== undefined && { given: { roundId: parseId(roundId, "round") } }),
    },
    orderBy: { id: "desc" },
    take: MOST_LISTED,
    select: {
      id: true,
      from: { select: { name: true, ...WHEREABOUTS_FIELDS } },
      to: {
        select: { name: true, accountId: true, group: { select: { name: true } }, ...WHEREABOUTS_FIELDS },
      },
      given: chore,
      taken: chore,
    },
  });
  const chores = await withCompanions(
    offers.flatMap(({ given, taken }) => (taken ? [given, taken] : [given])),
  );
  const byId = new Map(chores.map((duty) => [duty.id, duty]));
  return offers.map(({ id, from, to, given, taken }) => {
    const incoming = to.accountId === accountId;
    return {
      id,
      incoming,
      other: (incoming ? from : to).name,
      group: to.group.name,
      given: { ...byId.get(given.id)!, takerAway: isAwayFor(given, to) },
      taken: taken && { ...byId.get(taken.id)!, takerAway: isAwayFor(taken, from) },
    };
  });
}
