import type { Actor } from "../accounts/actor.ts";
import { byName } from "../groups/names.ts";
import { database } from "../platform/database.ts";
import { type HistoryFilter, historyScope, type HistoryScope } from "./history-scope.ts";

/** However large the group, the picture holds no more than this. */
const SHOWN = { chores: 20, members: 12, rounds: 8, periods: 3 } as const;

interface Named {
  id: string;
  name: string;
}

export interface MemberTally extends Named {
  /** How often she got each chore, by its id. Every period of a rota counts. */
  times: Partial<Record<string, number>>;
}

export interface PeriodHolder extends Named {
  period: number;
  /** How many of the chore's occurrences she got in it. */
  times: number;
}

export interface RoundColumn {
  id: string;
  title: string;
  endedAt: Date;
  periods: number;
  /** Who got each chore, by its id, in a rota's first few periods in turn. */
  holders: Partial<Record<string, PeriodHolder[]>>;
}

export interface HistoryPicture {
  /** The filter's member, or else the caller. Her chores are the first to be given a place. */
  focusId: string;
  chores: Named[];
  members: MemberTally[];
  /** The latest first. */
  rounds: RoundColumn[];
  /** Before the cut: matching chores, members who got a chore that is shown, and published rounds. */
  totals: { chores: number; members: number; rounds: number };
}

type Counted<Row> = Row & { total: number };

function commonestChores(scope: HistoryScope, focusId: string): Promise<Counted<Named>[]> {
  return database().$queryRaw`
    WITH top AS (
      SELECT a."choreId" AS id, max(r.sequence) AS latest, (count(*) OVER ())::int AS total
      FROM "Round" r JOIN "Assignment" a ON a."roundId" = r.id
      WHERE ${scope.rounds} AND ${scope.assignments}
      GROUP BY a."choreId"
      ORDER BY bool_or(a."memberId" = ${focusId}::uuid) DESC, count(*) DESC, latest DESC, a."choreId"
      LIMIT ${SHOWN.chores}
    )
    SELECT top.id, top.total, coalesce(c.name, (
      SELECT a."choreName" FROM "Assignment" a JOIN "Round" r ON r.id = a."roundId"
      WHERE a."choreId" = top.id ORDER BY r.sequence DESC LIMIT 1
    )) AS name
    FROM top LEFT JOIN "Chore" c ON c.id = top.id`;
}

function tallies(scope: HistoryScope, focusId: string, choreIds: string[]): Promise<Counted<MemberTally>[]> {
  return database().$queryRaw`
    WITH cell AS (
      SELECT a."memberId", a."choreId", count(*) AS times
      FROM "Round" r JOIN "Assignment" a ON a."roundId" = r.id
      WHERE ${scope.rounds} AND ${scope.assignments} AND a."choreId" = ANY(${choreIds}::uuid[])
      GROUP BY a."memberId", a."choreId"
    )
    SELECT m.id, m.name, jsonb_object_agg(cell."choreId", cell.times) AS times, (count(*) OVER ())::int AS total
    FROM cell JOIN "Member" m ON m.id = cell."memberId"
    GROUP BY m.id
    ORDER BY m.id = ${focusId}::uuid DESC, sum(cell.times) DESC, m.id
    LIMIT ${SHOWN.members}`;
}

function latestRounds(scope: HistoryScope, choreIds: string[]): Promise<Counted<RoundColumn>[]> {
  return database().$queryRaw`
    WITH latest AS (
      SELECT r.id, r.title, r."endedAt", r.sequence, (count(*) OVER ())::int AS total
      FROM "Round" r WHERE ${scope.rounds} AND r.status = 'published'
      ORDER BY r.sequence DESC LIMIT ${SHOWN.rounds}
    )
    SELECT id, title, "endedAt", total,
      (SELECT max(period) + 1 FROM "Assignment" WHERE "roundId" = latest.id) AS periods,
      (SELECT coalesce(jsonb_object_agg("choreId", holders), '{}') FROM (
        SELECT a."choreId", jsonb_agg(
          jsonb_build_object('id', m.id, 'name', m.name, 'period', a.period, 'times', a.times)
          ORDER BY a.period, a.times DESC, m.name) AS holders
        FROM (
          SELECT "choreId", period, "memberId", count(*) AS times FROM "Assignment"
          WHERE "roundId" = latest.id AND period < ${SHOWN.periods} AND "choreId" = ANY(${choreIds}::uuid[])
          GROUP BY "choreId", period, "memberId"
        ) a JOIN "Member" m ON m.id = a."memberId"
        GROUP BY a."choreId"
      ) cell) AS holders
    FROM latest ORDER BY sequence DESC`;
}

/** Who has had what in the published rounds that the filter lets through. */
export async function getHistoryPicture(
  actor: Actor,
  groupId: string,
  filter: HistoryFilter = {},
): Promise<HistoryPicture> {
  const scope = await historyScope(actor, groupId, filter);
  const focusId = scope.filter.member ?? scope.group.seat.id;
  const chores = await commonestChores(scope, focusId);
  const choreIds = chores.map(({ id }) => id);
  const [members, rounds] = await Promise.all([
    tallies(scope, focusId, choreIds),
    latestRounds(scope, choreIds),
  ]);
  return {
    focusId,
    chores: chores.map(({ id, name }) => ({ id, name })).sort(byName),
    members: members.map(({ id, name, times }) => ({ id, name, times })).sort(byName),
    rounds: rounds.map(({ id, title, endedAt, periods, holders }) => ({
      id,
      title,
      endedAt,
      periods,
      holders,
    })),
    totals: { chores: chores[0]?.total ?? 0, members: members[0]?.total ?? 0, rounds: rounds[0]?.total ?? 0 },
  };
}
