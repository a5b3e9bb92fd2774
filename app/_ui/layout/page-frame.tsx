import Link from "next/link";
import type { ReactNode } from "react";

interface PageHeaderProps {
  title: ReactNode;
  back?: { href: string; label: string };
  /** A line under the title. */
  children?: ReactNode;
}

export function PageHeader({ title, back, children }: PageHeaderProps): ReactNode {
  return (
    <header className="flex flex-col items-start gap-2">
      {back && (
        <Link href={back.href} className="text-muted hover:text-ink py-1 text-sm font-medium print:hidden">
          <span aria-hidden>← </span>
          <bdi>{back.label}</bdi>
        </Link>
      )}
      <h1>
        <bdi>{title}</bdi>
      </h1>
      {children && <div className="text-muted">{children}</div>}
    </header>
  );
}

/** A page that is one short form. */
export function NarrowPage({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto flex w-full max-w-md flex-col gap-6 sm:pt-6">{children}</div>;
}
