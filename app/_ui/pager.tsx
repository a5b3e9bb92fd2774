import Link from "next/link";
import type { ReactNode } from "react";

interface PagerProps {
  page: number;
  hasOlder: boolean;
  /** The rest of the address's query, which every page keeps. */
  query?: Record<string, string>;
}

/** Steps through a list that runs from the latest to the oldest. */
export function Pager({ page, hasOlder, query }: PagerProps): ReactNode {
  if (page === 1 && !hasOlder) return null;
  const href = (to: number): string => `?${new URLSearchParams({ ...query, page: String(to) })}`;
  return (
    <nav aria-label="Pages" className="grid grid-cols-3 items-center justify-items-start print:hidden">
      {page > 1 && (
        <Link href={href(page - 1)} rel="prev" className="button">
          Newer
        </Link>
      )}
      <span className="hint col-start-2 justify-self-center">Page {page}</span>
      {hasOlder && (
        <Link href={href(page + 1)} rel="next" className="button justify-self-end">
          Older
        </Link>
      )}
    </nav>
  );
}
