import { z } from "zod";

/** A calendar day that someone typed. `what` opens the error messages: "The first day". */
export function daySchema(what: string): z.ZodType<string, string> {
  return z.iso
    .date(`${what} must be a date, such as 2027-01-31.`)
    .refine((day: string): boolean => day.startsWith("2"), `${what} must be in this millennium.`);
}
