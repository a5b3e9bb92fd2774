import type { ReactNode } from "react";

/** A plain anchor: `Link` would prefetch the file. */
export function DownloadLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} download className="button self-start">
      {children}
    </a>
  );
}
