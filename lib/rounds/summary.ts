import type { Actor } from "../accounts/actor.ts";
import type { Prisma } from "../platform/generated/client.ts";
import type { RoundStatus } from "./moves.ts";

/** A round as one line of a list, from the caller's side. */
export interface RoundSummary {
  id: string;
  title: string;
  status: RoundStatus;
  group: { id: string; name: string };
  /** When it last moved on: its end, else its opening, else its creation. */
  at: Date;
  deadline: Date | null;
  own: { ranked: boolean; chores: string[] } | null;
}

const ROUND_FIELDS = {
  id: true,
  title: true,
  status: true,
  createdAt: true,
  openedAt: true,
  endedAt: true,
  deadline: true,
  group: { select: { id: true, name: true } },
} as const;

const OWN_FIELDS = {
  ballot: { select: { submittedAt: true } },
  assignments: { where: { period: 0 }, orderBy: { position: "asc" }, select: { choreName: true } },
} as const;

type SummaryFields = typeof ROUND_FIELDS & {
  participants: { where: Prisma.ParticipantWhereInput; select: typeof OWN_FIELDS };
};

export function summaryFields(actor: Actor): SummaryFields {
  return {
    ...ROUND_FIELDS,
    participants: { where: { member: { accountId: actor.accountId } }, select: OWN_FIELDS },
  };
}

export function summarise(row: Prisma.RoundGetPayload<{ select: SummaryFields }>): RoundSummary {
  const { id, title, status, group, deadline } = row;
  const [own] = row.participants;
  return {
    id,
    title,
    status,
    group,
    deadline,
    at: row.endedAt ?? row.openedAt ?? row.createdAt,
    own: own
      ? { ranked: own.ballot !== null, chores: own.assignments.map((chore) => chore.choreName) }
      : null,
  };
}
