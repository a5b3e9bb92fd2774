import type { GroupPageProps } from "./page-group";
import type { SearchParams } from "./search-params";

/** A group's page whose address may hold a search and a page number. */
export interface ListPageProps extends GroupPageProps {
  searchParams: Promise<SearchParams>;
}
