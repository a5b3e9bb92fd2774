import type { GroupPageProps } from "@/app/_server/page-group";
import type { SearchParams } from "@/app/_server/search-params";

export interface HistoryPageProps extends GroupPageProps {
  searchParams: Promise<SearchParams>;
}
