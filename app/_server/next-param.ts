import { returnPath } from "@/lib/accounts/return-path";

/** The props of a page that leads on to `?next=` when it is done. */
export interface NextParamProps {
  searchParams: Promise<{ next?: string | string[] }>;
}

export async function nextParam({ searchParams }: NextParamProps): Promise<string> {
  return returnPath((await searchParams).next);
}
