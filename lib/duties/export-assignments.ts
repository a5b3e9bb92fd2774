import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../common/error.ts";
import { writeCsv } from "../files/write-csv.ts";
import { database } from "../platform/database.ts";
import { getRound } from "../rounds/get-round.ts";
import { splitsOf } from "../rounds/results/holders.ts";
import { drawnHolders } from "../rounds/results/write-duties.ts";

interface Named {
  id: string;
  name: string;
}

export interface ExportedAssignment {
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
      orderBy: [{ period: "asc" }, { position: "asc" }],
      omit: { id: true, roundId: true, updatedAt: true },
    }),
  ]);
  const people = new Map(members.map((member) => [member.id, member]));
  const drawn = splitsOf(record).map((split) => drawnHolders(terms, split));
  return {
    group,
    round: { id, name: title, sequence: record.sequence, fingerprint: record.fingerprint },
    assignments: duties.map(({ period, position, from, to, name, note, holderId, doneAt }) => ({
      period: period + 1,
      from,
      to,
      chore: name,
      note,
      pinned: position >= terms.chores.length,
      assignedTo: people.get(drawn[period]![position]!)!,
      heldBy: people.get(holderId)!,
      done: doneAt !== null,
    })),
  };
}

function yesOrNo(value: boolean): string {
  return value ? "yes" : "no";
}

export function assignmentsCsv({ assignments }: AssignmentsExport): string {
  return writeCsv([
    ["Period", "From", "To", "Chore", "Note", "Pinned", "Assigned to", "Held by", "Done"],
    ...assignments.map(({ period, from, to, chore, note, pinned, assignedTo, heldBy, done }) => [
      period,
      from,
      to,
      chore,
      note,
      yesOrNo(pinned),
      assignedTo.name,
      heldBy.name,
      yesOrNo(done),
    ]),
  ]);
}
