import { z } from "zod";

export type SearchParams = Record<string, string | string[] | undefined>;

const pageSchema = z.coerce.number().int().min(1).max(1_000_000).catch(1);

/** A mangled address shows the first page. */
export function pageNumber(query: SearchParams): number {
  return pageSchema.parse(query.page);
}
