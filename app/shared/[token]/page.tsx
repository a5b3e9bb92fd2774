import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_server/missing";
import type { SearchParams } from "@/app/_server/search-params";
import { LocalDays, LocalTime } from "@/app/_ui/dates";
import { PageHeader } from "@/app/_ui/layout/page-frame";
import { DownloadLink } from "@/app/_ui/sharing/download-link";
import { DrawSteps } from "@/app/rounds/[roundId]/_audit/draw-steps";
import { SelfCheck } from "@/app/rounds/[roundId]/_audit/self-check";
import { HolderList } from "@/app/rounds/[roundId]/_duties/holder-list";
import { periodParam } from "@/app/rounds/[roundId]/_duties/period-address";
import { RotaGrid } from "@/app/rounds/[roundId]/_duties/rota-grid";
import { ChangedSeats } from "@/app/rounds/[roundId]/_parts/seat-notices";
import { TermsDetails } from "@/app/rounds/[roundId]/_parts/terms-details";
import { LeftOutNotice } from "@/app/rounds/_shared/left-out-notice";
import { holdersAsDrawn, splitsOf } from "@/lib/rounds/results/holders";
import { periodsInView } from "@/lib/rounds/results/periods";
import { getSharedPeriods, realDayOf } from "@/lib/rounds/results/real-days";
import { getSharedResult } from "@/lib/rounds/results/share-link";

export const metadata: Metadata = { title: "A shared result", robots: { index: false } };

export default async function SharedPage({
  params,
  searchParams,
}: {
  params: Promise<{ token: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const { token } = await params;
  const { record, readers, changedSeats } = await orNotFound(getSharedResult(token));
  const base = `/shared/${token}`;
  const splits = splitsOf(record);
  const periods = await orNotFound(getSharedPeriods(token));
  const shown = Math.min(periodParam(await searchParams) ?? 0, splits.length - 1);
  const inView = periodsInView(record.terms, splits.length, shown);
  const holders = new Map(
    inView.map((period) => [
      period,
      holdersAsDrawn(record, splits[period]!, (day) => realDayOf(record.terms, day, periods[period]!)),
    ]),
  );
  return (
    <>
      <PageHeader title={record.terms.round.name}>
        <bdi>{record.terms.group.name}</bdi> · Drawn <LocalTime at={record.endedAt} />
      </PageHeader>
      <ChangedSeats seats={changedSeats} />
      <p>
        The chores for <LocalDays period={periods[shown]!} />, as they were drawn. Later hand-overs are not
        shown.
      </p>
      <HolderList holders={holders.get(shown) ?? []} days={periods[shown]} />
      <LeftOutNotice terms={record.terms} period={periods[0]} />
      {record.rota && <RotaGrid periods={periods} shown={shown} holders={holders} />}
      <div className="stack">
        <SelfCheck base={base} fingerprint={record.fingerprint} own={null} />
        <DrawSteps record={record} />
        <TermsDetails round={{ ...record, readers }} />
        <DownloadLink href={`${base}/record.json`}>Download the record</DownloadLink>
      </div>
    </>
  );
}
