import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_server/or-not-found";
import { DownloadLink } from "@/app/_ui/download-link";
import { LocalTime } from "@/app/_ui/local-time";
import { PageHeader } from "@/app/_ui/page-header";
import { DrawSteps } from "@/app/rounds/[roundId]/_audit/draw-steps";
import { SelfCheck } from "@/app/rounds/[roundId]/_audit/self-check";
import { EveryonesChores } from "@/app/rounds/[roundId]/_parts/everyones-chores";
import { LaterSplits } from "@/app/rounds/[roundId]/_parts/later-splits";
import { TermsDetails } from "@/app/rounds/[roundId]/_parts/terms-details";
import { getSharedRecord } from "@/lib/rounds/share-link";

export const metadata: Metadata = { title: "A shared result", robots: { index: false } };

export default async function SharedPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const record = await orNotFound(getSharedRecord(token));
  const base = `/shared/${token}`;
  return (
    <>
      <PageHeader title={record.terms.round.name}>
        <bdi>{record.terms.group.name}</bdi> · Drawn <LocalTime at={record.endedAt} />
      </PageHeader>
      <EveryonesChores record={record} />
      {record.rota && <LaterSplits terms={record.terms} rota={record.rota} />}
      <div className="stack">
        <SelfCheck base={base} fingerprint={record.fingerprint} own={null} />
        <DrawSteps record={record} />
        <TermsDetails round={record} />
        <DownloadLink href={`${base}/record.json`}>Download the record</DownloadLink>
      </div>
    </>
  );
}
