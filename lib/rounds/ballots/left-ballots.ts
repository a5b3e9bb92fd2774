import type { Actor } from "../../accounts/actor.ts";
import { parseId } from "../../common/input.ts";
import { database } from "../../platform/database.ts";
import type { RoundStatus } from "../moves.ts";
import { storedTerms } from "../stored.ts";

/** Each costs reading its round's terms. Older ones open at their address, and the account's export has all. */
const MOST_LISTED = 10;

/** A ballot in a group that its caster is no longer in. The names are those of the terms, which she saw. */
export interface LeftBallot {
  roundId: string;
  memberId: string;
  title: string;
  groupName: string;
  status: RoundStatus;
  /** Of the round's record, once it has ended. */
  fingerprint: string | null;
  submittedAt: Date;
}

async function loadLeftBallots({ accountId }: Actor, roundId?: string): Promise<LeftBallot[]> {
  const ballots = await database().ballot.findMany({
    where: { accountId, roundId, participant: { member: { group: { members: { none: { accountId } } } } } },
    orderBy: { submittedAt: "desc" },
    take: MOST_LISTED,
    select: {
      roundId: true,
      memberId: true,
      submittedAt: true,
      participant: { select: { round: { select: { status: true, terms: true, fingerprint: true } } } },
    },
  });
  return ballots.map(({ participant, ...ballot }) => {
    const { status, terms, fingerprint } = participant.round;
    const { round, group } = storedTerms(terms);
    return { ...ballot, title: round.name, groupName: group.name, status, fingerprint };
  });
}

/** The latest first. */
export function listLeftBallots(actor: Actor): Promise<LeftBallot[]> {
  return loadLeftBallots(actor);
}

export async function getLeftBallot(actor: Actor, roundId: string): Promise<LeftBallot | null> {
  return (await loadLeftBallots(actor, parseId(roundId, "round")))[0] ?? null;
}
