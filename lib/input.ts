import { z } from "zod";
import { EvenhandError } from "./error.ts";
import { LIMITS } from "./limits.ts";

/** Parses what crossed a boundary, or refuses it with the first problem found. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new EvenhandError("invalid-input", issue?.message ?? "Invalid input.", issue?.path.join("."));
}

/** One line of a person's own text, tidied. `what` opens the error messages: "A chore's name". */
export function lineSchema(what: string, maxLength: number = LIMITS.nameLength): z.ZodType<string, string> {
  return z
    .string({ error: `${what} is missing.` })
    .transform((text: string): string => text.normalize("NFC").replace(/\s+/gu, " ").trim())
    .refine((text: string): boolean => text !== "", `${what} is missing.`)
    .refine(
      (text: string): boolean => text.length <= 2 * maxLength && [...text].length <= maxLength,
      `${what} can be at most ${maxLength} characters long.`,
    )
    .refine(
      // Postgres cannot store NUL, and canonical JSON has no form for half a surrogate pair.
      (text: string): boolean => !/[\p{Cc}\p{Cs}]/u.test(text),
      `${what} holds a character that cannot be shown.`,
    );
}

/** Two names with the same key would look the same in a list, so a group may hold only one of them. */
export function nameKey(name: string): string {
  return name.normalize("NFKC").toLowerCase();
}

const idSchema = z.uuid();

/** An id from a URL or a form. A malformed one names nothing, so it reads as "not found". */
export function parseId(id: unknown, what: string): string {
  const parsed = idSchema.safeParse(id);
  if (!parsed.success) throw notFound(what);
  return parsed.data.toLowerCase();
}

/** Also the answer for what exists but is none of the caller's business. */
export function notFound(what: string): EvenhandError {
  return new EvenhandError("not-found", `That ${what} was not found.`);
}
