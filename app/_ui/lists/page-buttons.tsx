import type { ReactNode } from "react";

interface PageButtonsProps {
  label: string;
  /** Both count from 0. */
  page: number;
  lastPage: number;
  onTurn: (page: number) => void;
  className?: string;
  /** Says where she is. */
  children: ReactNode;
}

/** Turns the pages of a list that the browser holds whole. */
export function PageButtons({
  label,
  page,
  lastPage,
  onTurn,
  className = "",
  children,
}: PageButtonsProps): ReactNode {
  if (lastPage <= 0) return null;
  return (
    <nav aria-label={label} className={`flex items-center justify-between gap-2 ${className}`}>
      <button type="button" className="button" disabled={page === 0} onClick={() => onTurn(page - 1)}>
        Previous
      </button>
      <span role="status" className="hint text-center">
        {children}
      </span>
      <button type="button" className="button" disabled={page === lastPage} onClick={() => onTurn(page + 1)}>
        Next
      </button>
    </nav>
  );
}
