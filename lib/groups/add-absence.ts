import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { parseInput } from "../input.ts";
import { LIMITS } from "../limits.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { daySchema } from "../rounds/day-schema.ts";
import { dayAt, daysIn, type Period } from "../rounds/days.ts";
import { changeAbsences } from "./change-absences.ts";

const schema = z
  .object({ from: daySchema("The first day"), to: daySchema("The last day") })
  .refine(({ from, to }): boolean => from <= to, {
    path: ["to"],
    error: "The last day comes before the first.",
  })
  .refine((days): boolean => daysIn(days) <= LIMITS.daysPerAbsence, {
    path: ["to"],
    error: `One stay away can last at most ${LIMITS.daysPerAbsence} days.`,
  });

/** A round whose terms already name her for some of the days. */
export interface Clash {
  id: string;
  title: string;
  status: "open" | "closed" | "published";
}

function clashesWith(transaction: Transaction, memberId: string, { from, to }: Period): Promise<Clash[]> {
  return transaction.$queryRaw<Clash[]>`
    SELECT r.id, r.title, r.status FROM "Participant" p JOIN "Round" r ON r.id = p."roundId"
    WHERE p."memberId" = ${memberId}::uuid AND r.status <> 'cancelled'
      AND r.terms::jsonb #>> '{periods,-1,to}' >= ${from} AND r.terms::jsonb #>> '{periods,0,from}' <= ${to}
    ORDER BY r."openedAt"`;
}

/** Counts for rounds that open from now on. Answers with those for which it comes too late. */
export async function addAbsence(
  actor: Actor,
  groupId: string,
  memberId: string,
  input: Period,
): Promise<Clash[]> {
  return changeAbsences(actor, groupId, memberId, async ({ transaction, member, record }) => {
    const days = parseInput(schema, input);
    const today = dayAt(now(), member.timeZone);
    if (days.to < today) throw new EvenhandError("invalid-input", "Those days have already passed.", "to");
    const coming = await transaction.absence.findMany({ where: { memberId: member.id, to: { gte: today } } });
    if (!coming.some(({ from, to }) => from === days.from && to === days.to)) {
      if (coming.length >= LIMITS.absencesPerMember) {
        throw new EvenhandError(
          "too-large",
          `A member can have at most ${LIMITS.absencesPerMember} stays away to come.`,
        );
      }
      await transaction.absence.create({ data: { ...days, memberId: member.id } });
      await record("away-added", days);
    }
    return clashesWith(transaction, member.id, days);
  });
}
