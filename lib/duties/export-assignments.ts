import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../common/error.ts";
import { writeCsv } from "../files/write-csv.ts";
import { database } from "../platform/database.ts";
import { getRound } from "../rounds/get-round.ts";
import { companionsAmong, drawnHolders, splitsOf, type Timing } from "../rounds/results/holders.ts";
import { IN_DAY_ORDER } from "./occurrences.ts";

const MOST_SHARED_WITH = 10;

interface Named {
  id: string;
  name: string;
}

export interface ExportedAssignment extends Timing {
  /** Counts from 1. Only a rota has more than one. */
  period: number;
  from: string;
  to: string;
  chore: string;
  note: string | null;
  pinned: boolean;
  /** Who got it in the draw, or by its pin. */
  assignedTo: Named;
  /** Who has it after any hand-overs. */
  heldBy: Named;
  done: boolean;
  /** How many do it together. Each has a row. */
  people: number;
  /** The first few of the others who have it now. */
  sharedWith: string[];
}

export interface AssignmentsExport {
  group: Named;
  round: Named & { sequence: number; fingerprint: string };
  assignments: ExportedAssignment[];
}

/** Every chore of every period as it stands now, under people's present names. It reads no ballot. */
export async function exportAssignments(actor: Actor, roundId: string): Promise<AssignmentsExport> {
  const round = await getRound(actor, roundId);
  if (round.status !== "published")
    throw new EvenhandError("conflict", "This round has not been drawn, so it has no assignments.");
  const { id, title, group, terms, record } = round;
  const [members, duties] = await Promise.all([
    database().member.findMany({ where: { groupId: group.id }, select: { id: true, name: true } }),
    database().duty.findMany({
      where: { roundId: id },
      orderBy: [{ period: "asc" }, ...IN_DAY_ORDER],
      omit: { id: true, roundId: true, updatedAt: true },
    }),
  ]);
  const people = new Map(members.map((member) => [member.id, member]));
  const drawn = splitsOf(record).map((split) => drawnHolders(terms, split));
  const crews = drawn.map((split) => split.map((): string[] => []));
  for (const { period, position, holderId } of duties)
    crews[period]![position]!.push(people.get(holderId)!.name);
  return {
    group,
    round: { id, name: title, sequence: record.sequence, fingerprint: record.fingerprint },
    assignments: duties.map(
      ({ period, position, slot, from, to, name, note, holderId, doneAt, day, time, minutes }) => ({
        period: period + 1,
        from,
        to,
        chore: name,
        note,
        pinned: position >= terms.chores.length,
        assignedTo: people.get(drawn[period]![position]![slot]!.id)!,
        heldBy: people.get(holderId)!,
        done: doneAt !== null,
        day,
        time,
        minutes,
        people: crews[period]![position]!.length,
        sharedWith:
          companionsAmong(crews[period]![position]!, slot, MOST_SHARED_WITH).companions?.names ?? [],
      }),
    ),
  };
}

function yesOrNo(value: boolean): string {
  return value ? "yes" : "no";
}

const COLUMNS: Record<string, (row: ExportedAssignment) => string | number | null> = {
  Period: (row) => row.period,
  From: (row) => row.from,
  To: (row) => row.to,
  Chore: (row) => row.chore,
  Note: (row) => row.note,
  Pinned: (row) => yesOrNo(row.pinned),
  "Assigned to": (row) => row.assignedTo.name,
  "Held by": (row) => row.heldBy.name,
  Done: (row) => yesOrNo(row.done),
  Day: (row) => row.day,
  Time: (row) => row.time,
  Minutes: (row) => row.minutes,
  People: (row) => row.people,
  "Shared with": (row) => row.sharedWith.join("; "),
};

export function assignmentsCsv({ assignments }: AssignmentsExport): string {
  const cells = Object.values(COLUMNS);
  return writeCsv([Object.keys(COLUMNS), ...assignments.map((row) => cells.map((cell) => cell(row)))]);
}
