import type { Actor } from "../accounts/actor.ts";
import type { Period } from "../common/days.ts";
import { parseId } from "../common/input.ts";
import { database } from "../platform/database.ts";
import { STANDING_OFFER } from "./offers.ts";

const MOST_LISTED = 100;

export interface OfferedChore extends Period {
  id: string;
  name: string;
}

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
  const chore = { select: { id: true, name: true, from: true, to: true } };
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
      from: { select: { name: true } },
      to: { select: { name: true, accountId: true, group: { select: { name: true } } } },
      given: chore,
      taken: chore,
    },
  });
  return offers.map(({ from, to, ...offer }) => {
    const incoming = to.accountId === accountId;
    return { ...offer, incoming, other: (incoming ? from : to).name, group: to.group.name };
  });
}
