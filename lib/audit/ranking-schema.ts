import { z } from "zod";
import { LIMITS } from "../limits.ts";

const choreSchema = z.int().nonnegative();

/** The shape alone. Whether it fits a round's chores is for `normaliseRanking` to say. */
export const rankingSchema = z
  .array(
    z.union([choreSchema, z.array(choreSchema).max(LIMITS.choresPerRound)], {
      error: "A ranking lists chores by index, with an inner list for each tie.",
    }),
    { error: "A ranking is a list." },
  )
  .max(LIMITS.choresPerRound, `A ranking holds at most ${LIMITS.choresPerRound} chores.`);
