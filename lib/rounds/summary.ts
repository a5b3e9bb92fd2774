import type { Actor } from "../accounts/actor.ts";
import { now } from "../platform/clock.ts";
import type { Prisma } from "../platform/generated/client.ts";
import { dayAt, type Period, periodAt } from "./days.ts";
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
  /** `chores` are those that she holds now; in a rota, for her period nearest to today. */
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
  group: { select: { id: true, name: true, timeZone: true } },
} as const;

const OWN_FIELDS = { ballot: { select: { submittedAt: true } } } as const;
const DUTY_FIELDS = { name: true, from: true, to: true } as const;

type SummaryFields = typeof ROUND_FIELDS & {
  participants: { where: Prisma.ParticipantWhereInput; select: typeof OWN_FIELDS };
  duties: {
    where: Prisma.DutyWhereInput;
    orderBy: Prisma.DutyOrderByWithRelationInput[];
    select: typeof DUTY_FIELDS;
  };
};

export function summaryFields(actor: Actor): SummaryFields {
  return {
    ...ROUND_FIELDS,
    participants: { where: { member: { accountId: actor.accountId } }, select: OWN_FIELDS },
    duties: {
      where: { holder: { accountId: actor.accountId } },
      orderBy: [{ period: "asc" }, { position: "asc" }],
      select: DUTY_FIELDS,
    },
  };
}

function nearestChores(duties: (Period & { name: string })[], timeZone: string): string[] {
  const nearest = duties[periodAt(duties, dayAt(now(), timeZone))];
  return duties.filter(({ from }) => from === nearest?.from).map(({ name }) => name);
}

export function summarise(row: Prisma.RoundGetPayload<{ select: SummaryFields }>): RoundSummary {
  const { id, title, status, group, deadline } = row;
  const [own] = row.participants;
  return {
    id,
    title,
    status,
    group: { id: group.id, name: group.name },
    deadline,
    at: row.endedAt ?? row.openedAt ?? row.createdAt,
    own: own ? { ranked: own.ballot !== null, chores: nearestChores(row.duties, group.timeZone) } : null,
  };
}
