import { Temporal } from "@js-temporal/polyfill";
import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { parseInput } from "../common/input.ts";
import { getGroup, type Group } from "../groups/get-group.ts";
import { Prisma } from "../platform/generated/client.ts";

/**
 * The first instant of the day that is `daysLater` after `date` (YYYY-MM-DD) in a time zone, which is not
 * midnight where the clocks skip it. Postgres is not asked, because its list of zones need not match the
 * one that the group's zone was checked against.
 */
export function startOfDay(date: string, timeZone: string, daysLater: number = 0): Date {
  const day = Temporal.PlainDate.from(date).add({ days: daysLater });
  return new Date(day.toZonedDateTime(timeZone).epochMilliseconds);
}

const daySchema = z.iso
  .date("A date should look like 2027-01-31.")
  .refine((day: string): boolean => day >= "1970" && day < "9999", "A date must lie between 1970 and 9998.");

const filterSchema = z
  .strictObject({
    /** The first and the last day on which a round may have ended, in the group's time zone. */
    from: daySchema.optional(),
    to: daySchema.optional(),
    member: z.uuid("That is not the id of a member.").toLowerCase().optional(),
    chore: z.uuid("That is not the id of a chore.").toLowerCase().optional(),
  })
  .refine(({ from, to }) => !from || !to || from <= to, {
    error: "The first day comes after the last day.",
    path: ["to"],
  });

export type HistoryFilter = z.infer<typeof filterSchema>;

export interface HistoryScope {
  group: Group;
  filter: HistoryFilter;
  /** Holds for the ended rounds `r` that the filter lets through. */
  rounds: Prisma.Sql;
  /** Holds for the assignments `a` of the filter's member and chore. */
  assignments: Prisma.Sql;
}

function allOf(...conditions: (Prisma.Sql | "" | undefined)[]): Prisma.Sql {
  return Prisma.join([Prisma.sql`true`, ...conditions.filter(Boolean)], " AND ");
}

function involving({ member, chore }: HistoryFilter, assignments: Prisma.Sql): Prisma.Sql | undefined {
  const assigned = Prisma.sql`EXISTS (SELECT FROM "Assignment" a WHERE a."roundId" = r.id AND ${assignments})`;
  if (member && chore) return assigned;
  // A cancelled round assigned nothing, so only its terms name its chores.
  if (chore)
    return Prisma.sql`(${assigned} OR (r.status = 'cancelled' AND strpos(r.terms, ${chore}) > 0
    AND r.terms::jsonb -> 'chores' @> ${JSON.stringify([{ id: chore }])}::jsonb))`;
  if (!member) return undefined;
  return Prisma.sql`EXISTS (SELECT FROM "Participant" p WHERE p."roundId" = r.id AND p."memberId" = ${member}::uuid)`;
}

/** Checks the caller and her filter. Every seat in a group may read its whole history. */
export async function historyScope(
  actor: Actor,
  groupId: string,
  input: HistoryFilter,
): Promise<HistoryScope> {
  const group = await getGroup(actor, groupId);
  const filter = parseInput(filterSchema, input);
  const { from, to, member, chore } = filter;
  const assignments = allOf(
    member && Prisma.sql`a."memberId" = ${member}::uuid`,
    chore && Prisma.sql`a."choreId" = ${chore}::uuid`,
  );
  const rounds = allOf(
    Prisma.sql`r."groupId" = ${group.id}::uuid AND r.sequence IS NOT NULL`,
    from && Prisma.sql`r."endedAt" >= ${startOfDay(from, group.timeZone)}::timestamptz`,
    to && Prisma.sql`r."endedAt" < ${startOfDay(to, group.timeZone, 1)}::timestamptz`,
    involving(filter, assignments),
  );
  return { group, filter, rounds, assignments };
}
