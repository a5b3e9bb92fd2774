import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { nextParam, type NextParamProps } from "@/app/_server/search-params";
import { unsavedRecoveryCode } from "@/app/_server/unsaved-recovery-code";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { RecoveryCodeCard } from "../recovery-code-card";

export const metadata: Metadata = { title: "Your recovery code" };

export default async function RecoveryCodePage(props: NextParamProps): Promise<ReactNode> {
  const next = await nextParam(props);
  const code = await unsavedRecoveryCode(await pageActor(next));
  if (!code) redirect(next);
  return (
    <NarrowPage>
      <PageHeader title="One thing to keep">
        You are signed in. Once you have saved this code, it is not shown again.
      </PageHeader>
      <RecoveryCodeCard code={code} />
    </NarrowPage>
  );
}
