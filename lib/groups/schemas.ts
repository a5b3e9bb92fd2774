import { z } from "zod";
import { lineSchema, visibleLineSchema } from "../input.ts";
import { LIMITS } from "../limits.ts";

export const roleSchema = z.enum(["member", "organiser", "auditor"], {
  error: "The role must be member, organiser or auditor.",
});

export const groupNameSchema = visibleLineSchema("The group's name");

/** Offsets such as "+01:00" are refused: they know nothing of summer time. */
export function isTimeZone(name: string): boolean {
  try {
    return /^[A-Z]/.test(new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const timeZoneSchema = lineSchema("The time zone").refine(
  isTimeZone,
  "That time zone is not known. It should look like Europe/London.",
);

const BAD_SHARE = `A share must be a whole percentage from 1 to ${LIMITS.largestShare}.`;

export const FULL_SHARE = 100;

export const shareSchema = z.int(BAD_SHARE).min(1, BAD_SHARE).max(LIMITS.largestShare, BAD_SHARE);

const BAD_ADDRESS = "An email address should look like name@example.org.";

/** Where an invitation goes. Blank is nowhere. The pattern is the one that browsers hold an email field to. */
export const invitationEmailSchema = z
  .string(BAD_ADDRESS)
  .trim()
  .toLowerCase()
  .max(LIMITS.loginLength, BAD_ADDRESS)
  .refine((text: string): boolean => text === "" || z.regexes.html5Email.test(text), BAD_ADDRESS)
  .transform((text: string): string | null => text || null)
  .nullable();
