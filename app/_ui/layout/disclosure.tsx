import type { ReactNode } from "react";

interface DisclosureProps {
  summary: ReactNode;
  open?: boolean;
  children: ReactNode;
}

/** A card that keeps its detail out of the way until someone asks. */
export function Disclosure({ summary, open, children }: DisclosureProps): ReactNode {
  return (
    <details open={open} className="border-line bg-card rounded-2xl border open:[&>summary>svg]:rotate-180">
      <summary className="row list-none rounded-2xl font-medium [&::-webkit-details-marker]:hidden">
        <span>{summary}</span>
        <svg aria-hidden viewBox="0 0 16 16" className="stroke-muted size-4 shrink-0 fill-none stroke-2">
          <path d="m3 6 5 5 5-5" strokeLinecap="round" strokeLinejoin="round" />
        </svg>
      </summary>
      <div className="stack px-4 pb-5 sm:px-5">{children}</div>
    </details>
  );
}
