import Link from "next/link";
import type { ReactNode } from "react";

export function ImportLink({ href }: { href: string }): ReactNode {
  return (
    <Link href={href} prefetch={false} className="button button-quiet max-sm:px-0 sm:ms-auto">
      Import a spreadsheet
    </Link>
  );
}
