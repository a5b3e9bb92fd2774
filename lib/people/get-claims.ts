import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";

/** Tells which of the things that a browser has stored by seat, naming no account, are the caller's. */
export interface Claims {
  /** Seats that no other account has held. */
  seats: string[];
  /** For each of her other seats, the rounds that opened after the last holder had gone. */
  rounds: Record<string, string[]>;
  /** Of the ballots that she cast, in seats that she has lost too. */
  seals: string[];
}

/** Goes by the seat where it can, so that a receipt stays hers even if the server has lost its ballot. */
export async function getClaims({ accountId }: Actor): Promise<Claims> {
  const ballots = await database().ballot.findMany({ where: { accountId }, select: { seal: true } });
  const claims: Claims = { seats: [], rounds: {}, seals: ballots.map(({ seal }) => seal) };
  for (const { id, groupId, vacatedAt } of await database().member.findMany({ where: { accountId } })) {
    if (!vacatedAt) {
      claims.seats.push(id);
      continue;
    }
    const where = { groupId, openedAt: { gt: vacatedAt } };
    const rounds = await database().round.findMany({ where, select: { id: true } });
    claims.rounds[id] = rounds.map((round) => round.id);
  }
  return claims;
}
