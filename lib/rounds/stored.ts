import type { z } from "zod";
import { rankingSchema } from "../audit/ballot.ts";
import { recordSchema, type RoundRecord } from "../audit/record.ts";
import { type Terms, termsSchema } from "../audit/terms.ts";

// Terms, rankings and records are stored as the very text that was hashed, and read back here.

/** For a column that is empty in a draft, read from a round that is known to be past that. */
export function frozen<Value>(value: Value | null): Value {
  if (value === null) throw new Error("A round lacks a value that its status requires.");
  return value;
}

export function storedTerms(text: string | null): Terms {
  return termsSchema.parse(JSON.parse(frozen(text)));
}

export function storedRecord(text: string | null): RoundRecord {
  return recordSchema.parse(JSON.parse(frozen(text)));
}

export function storedRanking(text: string): z.infer<typeof rankingSchema> {
  return rankingSchema.parse(JSON.parse(text));
}
