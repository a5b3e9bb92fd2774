import Link from "next/link";
import type { ReactNode } from "react";

interface Position {
  page: number;
  /** The rest of the address's query, which every page keeps. */
  query?: Record<string, string>;
}

interface StepsProps extends Position {
  hasNext: boolean;
  words: { back: string; here: string; on: string };
}

function Steps({ page, query, hasNext, words }: StepsProps): ReactNode {
  if (page === 1 && !hasNext) return null;
  const href = (to: number): string => `?${new URLSearchParams({ ...query, page: String(to) })}`;
  return (
    <nav aria-label="Pages" className="grid grid-cols-3 items-center justify-items-start print:hidden">
      {page > 1 && (
        <Link href={href(page - 1)} rel="prev" className="button">
          {words.back}
        </Link>
      )}
      <span className="hint col-start-2 justify-self-center">{words.here}</span>
      {hasNext && (
        <Link href={href(page + 1)} rel="next" className="button justify-self-end">
          {words.on}
        </Link>
      )}
    </nav>
  );
}

/** Steps through a list that runs from the latest to the oldest. */
export function Pager({ hasOlder, ...position }: Position & { hasOlder: boolean }): ReactNode {
  const words = { back: "Newer", here: `Page ${position.page}`, on: "Older" };
  return <Steps {...position} hasNext={hasOlder} words={words} />;
}

/** Steps through a list whose length is known. */
export function NumberedPager({ pages, ...position }: Position & { pages: number }): ReactNode {
  const words = { back: "Previous", here: `Page ${position.page} of ${pages}`, on: "Next" };
  return <Steps {...position} hasNext={position.page < pages} words={words} />;
}
