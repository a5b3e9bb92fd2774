import Link from "next/link";
import type { ReactNode } from "react";
import { NarrowPage } from "./narrow-page";
import { PageHeader } from "./page-header";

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
