import Link from "next/link";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { orNotFound } from "@/app/_server/or-not-found";
import type { GroupPageProps } from "@/app/_server/page-group";
import { EmptyState } from "@/app/_ui/empty-state";
import { RoundRows } from "@/app/rounds/_shared/round-rows";
import { getGroup } from "@/lib/groups/get-group";
import { listRounds } from "@/lib/rounds/list-rounds";
import { FirstSteps } from "./first-steps";

export default async function RoundsPage({ params }: GroupPageProps): Promise<ReactNode> {
  const { groupId } = await params;
  const actor = await pageActor(`/groups/${groupId}`);
  const [group, { current, past }] = await orNotFound(
    Promise.all([getGroup(actor, groupId), listRounds(actor, groupId)]),
  );
  const organises = group.seat.role === "organiser";

  if (current.length + past.length === 0) {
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
          <h2>Latest rounds</h2>
          <RoundRows rounds={past} />
          <Link href={`/groups/${group.id}/history`} className="link self-start">
            See the whole history
          </Link>
        </section>
      )}
    </>
  );
}
