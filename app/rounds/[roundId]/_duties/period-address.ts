import { z } from "zod";
import type { SearchParams } from "@/app/_server/search-params";

export function periodQuery(period: number): string {
  return `?period=${period + 1}`;
}

export function periodPath(roundId: string, period: number): string {
  return `/rounds/${roundId}${periodQuery(period)}`;
}

const schema = z.coerce.number().int().min(1);

/** Addresses count periods from 1. A mangled one chooses none. */
export function periodParam(query: SearchParams): number | undefined {
  const parsed = schema.safeParse(query.period);
  return parsed.success ? parsed.data - 1 : undefined;
}
