import { z } from "zod";
import { lineSchema, mendLine, nameKey } from "../../common/input.ts";
import { LIMITS } from "../../common/limits.ts";

/** Phones capitalise the first letter and add a space after a word, so neither may matter. */
export const loginSchema = lineSchema("Your login", LIMITS.loginLength).transform(nameKey);

/** A login is matched as it was stored, so hidden characters in a new one are refused and not dropped. */
export const newLoginSchema = lineSchema("Your login", LIMITS.loginLength)
  .refine(
    (login: string): boolean => mendLine(login, "") === login,
    "Your login holds characters that cannot be seen or read. Type it instead of pasting it.",
  )
  .transform(nameKey);

export const passwordSchema = z
  .string({ error: "Your password is missing." })
  .min(1, "Your password is missing.")
  .max(LIMITS.passwordLength, `A password can be at most ${LIMITS.passwordLength} characters long.`);

export const newPasswordSchema = passwordSchema.min(
  LIMITS.passwordMinLength,
  `A password needs at least ${LIMITS.passwordMinLength} characters.`,
);

export interface Credentials {
  login: string;
  password: string;
}
