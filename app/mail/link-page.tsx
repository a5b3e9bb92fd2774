import Link from "next/link";
import type { ReactNode } from "react";
import { filledFields, type SearchParams } from "@/app/_server/search-params";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";

export interface LinkPageProps {
  searchParams: Promise<SearchParams>;
}

export async function linkToken({ searchParams }: LinkPageProps): Promise<string> {
  return filledFields(await searchParams, "token").token ?? "";
}

export function DeadMailLink({
  reason,
  href,
  label,
}: {
  reason: string;
  href: string;
  label: string;
}): ReactNode {
  return (
    <NarrowPage>
      <PageHeader title="This link no longer works">{reason}</PageHeader>
      <Link href={href} className="button button-primary">
        {label}
      </Link>
    </NarrowPage>
  );
}
