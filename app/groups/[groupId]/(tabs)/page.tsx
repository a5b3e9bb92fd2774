import Link from "next/link";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { orNotFound } from "@/app/_server/or-not-found";
import { pageNumber, type SearchParams } from "@/app/_server/search-params";
import { EmptyState } from "@/app/_ui/empty-state";
import { RoundRows } from "@/app/rounds/_shared/round-rows";
import { getGroup } from "@/lib/groups/get-group";
import { listRounds } from "@/lib/rounds/list-rounds";
import { FirstSteps } from "./first-steps";

interface RoundsPageProps {
  params: Promise<{ groupId: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function RoundsPage({ params, searchParams }: RoundsPageProps): Promise<ReactNode> {
  const { groupId } = await params;
  const actor = await pageActor(`/groups/${groupId}`);
  const page = pageNumber(await searchParams);
  const [group, { current, past, hasOlder }] = await orNotFound(
    Promise.all([getGroup(actor, groupId), listRounds(actor, groupId, page)]),
  );
  const organises = group.seat.role === "organiser";

  if (current.length + past.length === 0 && page === 1) {
    if (organises) return <FirstSteps actor={actor} groupId={group.id} />;
    return (
      <EmptyState title="No rounds yet">When an organiser opens one, you rank its chores here.</EmptyState>
    );
  }
  return (
    <>
      <section className="stack">
        <div className="flex items-center justify-between gap-3">
          <h2>Now</h2>
          {organises && (
            <Link
              href={`/groups/${group.id}/rounds/new`}
              className={`button ${current.length ? "" : "button-primary"}`}
            >
              Start a round
            </Link>
          )}
        </div>
        {current.length > 0 ? (
          <RoundRows rounds={current} />
        ) : (
          <p className="text-muted">No round is open.</p>
        )}
      </section>
      {past.length > 0 && (
        <section className="stack">
          <h2>Past rounds</h2>
          <RoundRows rounds={past} />
          <div className="flex justify-between empty:hidden">
            {page > 1 && (
              <Link href={`?page=${page - 1}`} className="button">
                Newer
              </Link>
            )}
            {hasOlder && (
              <Link href={`?page=${page + 1}`} className="button ms-auto">
                Older
              </Link>
            )}
          </div>
        </section>
      )}
    </>
  );
}
