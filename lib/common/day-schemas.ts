import { z } from "zod";
import { type DayChoice, PERIOD_LENGTHS } from "./days.ts";

/** A calendar day that someone typed. `what` opens the error messages: "The first day". */
export function daySchema(what: string): z.ZodType<string, string> {
  return z.iso
    .date(`${what} must be a date, such as 2027-01-31.`)
    .refine((day: string): boolean => day.startsWith("2"), `${what} must be in this millennium.`);
}

/** Reads a stored plan for its days alone. */
export const dayChoiceSchema: z.ZodType<DayChoice> = z.object({
  startsOn: z.string().optional(),
  deadline: z.string().optional(),
  lasts: z.enum(PERIOD_LENGTHS).optional(),
});
