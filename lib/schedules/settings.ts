import { z } from "zod";
import { daySchema } from "../common/day-schemas.ts";
import { lineSchema, visibleLineSchema } from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";
import { planSchema } from "../rounds/planning/plan.ts";
import { CADENCES, MOST_DAYS_TO_RANK } from "./selection.ts";

function timeSchema(what: string): z.ZodType<string, string> {
  return z.iso.time({ precision: -1, error: `${what} must be a time of day, such as 18:00.` });
}

function idsSchema(noun: string, most: number): z.ZodDefault<z.ZodArray<z.ZodUUID>> {
  return z
    .array(z.uuid(`That is not the id of a ${noun}.`))
    .max(most, `A group holds at most ${most.toLocaleString("en")} ${noun}s.`)
    .default([]);
}

/** All on the group's wall clock. */
const timetableSchema = z.strictObject({
  every: z.enum(CADENCES, `Rounds repeat every: ${CADENCES.join(", ")}.`),
  /** Every opening is counted from this day. */
  opensOn: daySchema("The first opening"),
  opensAt: timeSchema("The opening time"),
  closesAfterDays: z
    .int("Ranking closes after a whole number of days.")
    .min(0, "Ranking cannot close before it opens."),
  closesAt: timeSchema("The closing time"),
  /** From the day of the close to the first day of the chores. */
  startsAfterDays: z.literal([0, 1], "The chores start on the day of the close, or the day after."),
});

export type Timetable = z.output<typeof timetableSchema>;

function minuteOfDay(time: string): number {
  return Date.parse(`1970-01-01T${time}Z`) / 60_000;
}

function minutesOpen({ opensAt, closesAfterDays, closesAt }: Timetable): number {
  return closesAfterDays * 24 * 60 + minuteOfDay(closesAt) - minuteOfDay(opensAt);
}

/** What an organiser chooses. It lists what is left out of the group as it stands, and new members join by themselves. */
export const settingsSchema = z
  .strictObject({
    title: lineSchema("The name"),
    ...timetableSchema.shape,
    leftOutChoreIds: idsSchema("chore", LIMITS.choresPerGroup),
    /** True of at most one schedule in a group. Left out, it stays as it is, or is true if no other's is. */
    takesNewChores: z.boolean("takesNewChores is true or false.").optional(),
    leftOutMemberIds: idsSchema("member", LIMITS.membersPerGroup),
    /** Auditors are the other way round: they get chores only if listed here. */
    workingAuditorIds: idsSchema("member", LIMITS.membersPerGroup),
    method: planSchema.pick({
      mechanism: true,
      quotas: true,
      equalShares: true,
      rota: true,
      beacon: true,
      disclosure: true,
      auditorIds: true,
    }),
  })
  .refine(({ every, closesAfterDays }): boolean => closesAfterDays <= MOST_DAYS_TO_RANK[every], {
    path: ["closesAfterDays"],
    error: "Ranking must close before the day on which the next round opens.",
  })
  .refine((settings): boolean => minutesOpen(settings) >= 60, {
    path: ["closesAt"],
    error: "Ranking must close at least an hour after it opens.",
  });

/** For what is typed. `settingsSchema` also reads stored settings, whose titles may be refused today. */
export const newSettingsSchema = settingsSchema.safeExtend({ title: visibleLineSchema("The name") });

export type SettingsInput = z.input<typeof settingsSchema>;
export type Settings = z.output<typeof settingsSchema>;
