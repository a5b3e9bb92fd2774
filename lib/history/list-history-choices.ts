import type { Actor } from "../accounts/actor.ts";
import { LIMITS } from "../common/limits.ts";
import { requireSeat } from "../groups/access.ts";
import { byName } from "../groups/names.ts";
import { database } from "../platform/database.ts";

export interface HistoryChoice {
  id: string;
  name: string;
  removed: boolean;
}

export interface HistoryChoices {
  members: HistoryChoice[];
  chores: HistoryChoice[];
}

/** Everyone and everything that an ended round names, by today's name or else the last one it had. */
export async function listHistoryChoices(actor: Actor, id: string): Promise<HistoryChoices> {
  const { groupId } = await requireSeat(actor, id);
  const [members, chores] = await Promise.all([
    database().$queryRaw<HistoryChoice[]>`
      SELECT m.id, m.name, m."removedAt" IS NOT NULL AS removed FROM "Member" m
      WHERE m."groupId" = ${groupId}::uuid AND EXISTS (
        SELECT FROM "Participant" p JOIN "Round" r ON r.id = p."roundId"
        WHERE p."memberId" = m.id AND r.sequence IS NOT NULL)`,
    database().$queryRaw<HistoryChoice[]>`
      WITH named AS (
        SELECT a."choreId" AS id, a."choreName" AS name, r.sequence
        FROM "Round" r JOIN "Assignment" a ON a."roundId" = r.id AND a.period = 0
        WHERE r."groupId" = ${groupId}::uuid AND r.status = 'published'
        UNION ALL
        SELECT chore.id, chore.name, r.sequence
        FROM "Round" r, jsonb_to_recordset(r.terms::jsonb -> 'chores') AS chore (id uuid, name text)
        WHERE r."groupId" = ${groupId}::uuid AND r.status = 'cancelled'
      ), latest AS (SELECT DISTINCT ON (id) * FROM named ORDER BY id, sequence DESC)
      SELECT id, coalesce(c.name, latest.name) AS name, c.name IS NULL AS removed
      FROM latest LEFT JOIN "Chore" c USING (id)
      ORDER BY removed, latest.sequence DESC LIMIT ${2 * LIMITS.choresPerGroup}`,
  ]);
  return { members: members.sort(byName), chores: chores.sort(byName) };
}
