import { z } from "zod";
import { lineSchema } from "../input.ts";

export const roleSchema = z.enum(["member", "organiser", "auditor"], {
  error: "The role must be member, organiser or auditor.",
});

export const groupNameSchema = lineSchema("The group's name");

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
