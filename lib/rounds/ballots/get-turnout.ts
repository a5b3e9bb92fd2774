import type { Actor } from "../../accounts/actor.ts";
import { database } from "../../platform/database.ts";
import { requireRoundOrganiser } from "../access.ts";

export interface TurnoutEntry {
  memberId: string;
  name: string;
  state: "ranked" | "waiting" | "invited" | "removed";
}

/** Who has ranked, never what. */
export async function getTurnout(actor: Actor, id: string): Promise<TurnoutEntry[]> {
  const { roundId } = await requireRoundOrganiser(actor, id);
  return database().$queryRaw<TurnoutEntry[]>`
    SELECT m.id AS "memberId", m.name,
      CASE WHEN b."memberId" IS NOT NULL THEN 'ranked'
           WHEN m."removedAt" IS NOT NULL THEN 'removed'
           WHEN m."accountId" IS NULL THEN 'invited'
           ELSE 'waiting' END AS state
    FROM "Participant" p
    JOIN "Member" m ON m.id = p."memberId"
    LEFT JOIN "Ballot" b USING ("roundId", "memberId")
    WHERE p."roundId" = ${roundId}::uuid
    ORDER BY p.position`;
}
