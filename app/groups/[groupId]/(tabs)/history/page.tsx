import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { attempt } from "@/app/_server/action";
import { pageGroup } from "@/app/_server/page-group";
import { filledFields, pageNumber } from "@/app/_server/search-params";
import { EmptyState } from "@/app/_ui/layout/empty-state";
import { Notice } from "@/app/_ui/layout/notice";
import { DownloadLink } from "@/app/_ui/sharing/download-link";
import type { Actor } from "@/lib/accounts/actor";
import type { Group } from "@/lib/groups/get-group";
import { getHistoryPicture } from "@/lib/history/get-history-picture";
import type { HistoryFilter } from "@/lib/history/history-scope";
import { listHistory } from "@/lib/history/list-history";
import { listHistoryChoices } from "@/lib/history/list-history-choices";
import { FilterForm } from "./filter-form";
import type { HistoryPageProps } from "./history-props";
import { PastRounds } from "./past-rounds";
import { Picture } from "./picture";
import { Views } from "./views";

export const metadata: Metadata = { title: "History" };

export default async function HistoryPage(props: HistoryPageProps): Promise<ReactNode> {
  const { actor, group } = await pageGroup(props, "history");
  const query = await props.searchParams;
  const filter = filledFields(query, "member", "chore", "from", "to");
  const choices = await listHistoryChoices(actor, group.id);
  const views = <Views groupId={group.id} current="Past rounds" />;
  if (choices.members.length === 0) {
    return (
      <div className="stack">
        {views}
        <EmptyState title="No round has ended yet">
          Every round that is drawn or cancelled is kept here, with who got what.
        </EmptyState>
      </div>
    );
  }
  return (
    <>
      <div className="stack">
        {views}
        <FilterForm group={group} filter={filter} choices={choices} />
      </div>
      <Findings actor={actor} group={group} filter={filter} page={pageNumber(query)} />
      <section className="card stack">
        <h2>Keep your own copy</h2>
        <p className="text-muted">
          The archive holds the record of every round and nobody’s ranking.{" "}
          <Link href="/check" className="link">
            Check it
          </Link>{" "}
          together with an older copy to see that the past has not been rewritten.
        </p>
        <DownloadLink href={`/groups/${group.id}/archive.json`}>Download the archive</DownloadLink>
      </section>
    </>
  );
}

interface FindingsProps {
  actor: Actor;
  group: Group;
  filter: HistoryFilter;
  page: number;
}

async function Findings({ actor, group, filter, page }: FindingsProps): Promise<ReactNode> {
  const found = await attempt(() =>
    Promise.all([
      listHistory(actor, group.id, filter, page),
      page === 1 ? getHistoryPicture(actor, group.id, filter) : null,
    ]),
  );
  if (!found.ok) return <Notice tone="error">{found.error}</Notice>;
  const [rounds, picture] = found.data;
  return (
    <>
      {picture && <Picture picture={picture} timeZone={group.timeZone} />}
      <PastRounds rounds={rounds} page={page} filter={filter} timeZone={group.timeZone} />
    </>
  );
}
