import { z } from "zod";
import type { SearchParams } from "@/app/_server/search-params";

const schema = z.coerce.number().int().min(1);

/** Addresses count periods from 1. A mangled one chooses none. */
export function periodParam(query: SearchParams): number | undefined {
  const parsed = schema.safeParse(query.period);
  return parsed.success ? parsed.data - 1 : undefined;
}
