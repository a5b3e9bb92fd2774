import Link from "next/link";
import type { ReactNode } from "react";
import { PageHeader } from "./_ui/layout/page-frame";

export default function NotFound(): ReactNode {
  return (
    <>
      <PageHeader title="There is nothing here">
        The link may be old or mistyped, or the page may belong to a group that you are not in.
      </PageHeader>
      <Link href="/" className="button button-primary self-start">
        Go to the home page
      </Link>
    </>
  );
}
