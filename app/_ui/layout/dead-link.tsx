import Link from "next/link";
import type { ReactNode } from "react";
import { NarrowPage, PageHeader } from "./page-frame";

export function DeadLink({ reason, signedIn }: { reason: string; signedIn: boolean }): ReactNode {
  return (
    <NarrowPage>
      <PageHeader title="This link no longer works">{reason}</PageHeader>
      <Link href={signedIn ? "/" : "/sign-in"} className="button button-primary">
        {signedIn ? "Go to your groups" : "Already joined? Sign in"}
      </Link>
    </NarrowPage>
  );
}
