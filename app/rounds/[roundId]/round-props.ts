import type { SearchParams } from "@/app/_server/search-params";

export interface RoundProps {
  params: Promise<{ roundId: string }>;
}

export interface RoundPageProps extends RoundProps {
  searchParams: Promise<SearchParams>;
}
