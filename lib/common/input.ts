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

/**
 * One line of text. `what` opens the error messages: "A chore's name". Stored logins and titles are read through
 * this, so it must never get stricter. New text that people will read takes `visibleLineSchema`.
 */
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

/** The invisible characters that shape scripts and emoji: joiners, variation selectors and tags. */
const SHAPING = /[\p{Join_Control}\p{Variation_Selector}\u{180e}\u{e0020}-\u{e007f}\u{34f}]/u;
/** What follows a space or a Latin letter, where those shape nothing. */
const UNSHAPED = /(?:^|[ \p{sc=Latin}])[\p{M}\p{DI}]+/gu;

/** Longer text is refused without the work of tidying it. */
const MOST_TIDIED = 10_000;

/** Room for a stack as tall as Tibetan's ཧྐྵྨླྺྼྻྂ. */
const MOST_MARKS = 8;
const TOO_MANY_MARKS = new RegExp(`((?:\\p{M}\\p{Cf}*){${MOST_MARKS}})[\\p{M}\\p{Cf}]*\\p{M}`, "gu");

/** Without the invisible characters that no script needs, such as those that turn text round, and with plain spaces. */
export function tidyLine(text: string): string {
  return text
    .replace(/[\p{DI}\ufff9-\ufffc]/gu, (unseen) => (SHAPING.test(unseen) ? unseen : ""))
    .replace(/[\s\u2800\u{1d159}]/gu, " ")
    .replace(UNSHAPED, (run) => run.replace(/\p{DI}/gu, ""))
    .replace(/ +/g, " ")
    .trim()
    .normalize("NFC");
}

export function showsNothing(text: string): boolean {
  return !/[^\s\p{M}\p{Cf}\p{DI}\u2800\ufffc\u{1d159}]/u.test(text);
}

/** Stored text as `visibleLineSchema` would accept it, for where nobody can be asked to type it again. */
export function mendLine(text: string, ifBlank: string): string {
  return showsNothing(text) ? ifBlank : tidyLine(text).replace(TOO_MANY_MARKS, "$1");
}

/** A new name, title or note: tidied, and refused if a reader would see nothing or a tower of accents. */
export function visibleLineSchema(
  what: string,
  maxLength: number = LIMITS.nameLength,
): z.ZodType<string, string> {
  return z
    .string({ error: `${what} is missing.` })
    .refine(
      (text: string): boolean => text.trim() === "" || !showsNothing(text),
      `${what} would look blank. Use letters, numbers or symbols that can be seen.`,
    )
    .refine(
      (text: string): boolean => text.length <= MOST_TIDIED,
      `${what} can be at most ${maxLength} characters long.`,
    )
    .transform(tidyLine)
    .pipe(lineSchema(what, maxLength))
    .refine(
      (text: string): boolean => text.search(TOO_MANY_MARKS) === -1,
      `${what} has too many accents or marks on one letter.`,
    );
}

/**
 * Text without its letter case. Logins and the `nameKey` columns hold it, so it must never change. Whether two
 * names look alike is for `lookKeys` to say.
 */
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
