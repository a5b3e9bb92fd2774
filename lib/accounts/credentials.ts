import { z } from "zod";
import { lineSchema, nameKey } from "../input.ts";
import { LIMITS } from "../limits.ts";

/** Phones capitalise the first letter and add a space after a word, so neither may matter. */
export const loginSchema = lineSchema("Your login", LIMITS.loginLength).transform(nameKey);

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
