import { z } from "zod";
import { lineSchema, nameKey } from "../input.ts";
import { LIMITS } from "../limits.ts";

export const addressSchema = lineSchema("The email address", LIMITS.loginLength)
  .transform(nameKey)
  .pipe(z.email("That does not look like an email address. It should be like ann@example.org."));
