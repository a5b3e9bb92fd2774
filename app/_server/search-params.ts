import { z } from "zod";
import { returnPath } from "@/lib/accounts/return-path";

export type SearchParams = Record<string, string | string[] | undefined>;

const pageSchema = z.coerce.number().int().min(1).max(1_000_000).catch(1);

/** A mangled address shows the first page. */
export function pageNumber(query: SearchParams): number {
  return pageSchema.parse(query.page);
}

/** The fields of a GET form that were filled in. Of a repeated one, the first counts. */
export function filledFields<Name extends string>(
  query: SearchParams,
  ...names: Name[]
): Partial<Record<Name, string>> {
  const filled: Partial<Record<Name, string>> = {};
  for (const name of names) {
    const [value] = [query[name]].flat();
    if (value) filled[name] = value;
  }
  return filled;
}

/** The props of a page that leads on to `?next=` when it is done. */
export interface NextParamProps {
  searchParams: Promise<{ next?: string | string[] }>;
}

export async function nextParam({ searchParams }: NextParamProps): Promise<string> {
  return returnPath((await searchParams).next);
}
