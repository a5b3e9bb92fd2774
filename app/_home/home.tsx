import Link from "next/link";
import type { ReactNode } from "react";
import { LocalTime } from "@/app/_ui/dates";
import { Disclosure } from "@/app/_ui/layout/disclosure";
import { EmptyState } from "@/app/_ui/layout/empty-state";
import { PageHeader } from "@/app/_ui/layout/page-frame";
import { SkippedRounds } from "@/app/groups/[groupId]/schedules/skipped-rounds";
import type { Actor } from "@/lib/accounts/actor";
import { getAgenda } from "@/lib/duties/get-agenda";
import { listGroups } from "@/lib/groups/get-group";
import { type LeftBallot, listLeftBallots } from "@/lib/rounds/ballots/left-ballots";
import { AgendaSections } from "./agenda";

/** Folded away once she has a group again, since it stays for good. */
function LeftBallots({ ballots, open }: { ballots: LeftBallot[]; open: boolean }): ReactNode {
  if (ballots.length === 0) return null;
  return (
    <Disclosure summary="Check your rankings in former groups" open={open}>
      <ul className="flex flex-col gap-3">
        {ballots.map(({ roundId, memberId, title, groupName, submittedAt }) => (
          <li key={`${roundId} ${memberId}`}>
            <Link href={`/rounds/${roundId}`} prefetch={false} className="link">
              <bdi>{title}</bdi>
            </Link>
            <span className="hint block">
              <bdi>{groupName}</bdi> · Ranked <LocalTime at={submittedAt} />
            </span>
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}

export async function Home({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [groups, agenda, left] = await Promise.all([
    listGroups(actor),
    getAgenda(actor),
    listLeftBallots(actor),
  ]);
  const create = (
    <Link href="/groups/new" className={`button ${groups.length === 0 ? "button-primary" : ""}`}>
      Create a group
    </Link>
  );
  return (
    <>
      <PageHeader
        title={
          <>
            Hello, <bdi>{actor.name}</bdi>
          </>
        }
      />
      <SkippedRounds actor={actor} />
      {groups.length > 0 && <AgendaSections agenda={agenda} />}
      {groups.length === 0 ? (
        <EmptyState
          title={left.length > 0 ? "You are not in a group now" : "You are not in a group yet"}
          action={create}
        >
          Create one for your household or team, or open an invitation that someone gave you.
        </EmptyState>
      ) : (
        <section className="stack">
          <div className="flex items-center justify-between gap-3">
            <h2>Your groups</h2>
            {create}
          </div>
          <ul className="rows">
            {groups.map((group) => (
              <li key={group.id}>
                <Link href={`/groups/${group.id}`} className="row rounded-2xl font-medium hover:underline">
                  <bdi>{group.name}</bdi>
                </Link>
              </li>
            ))}
          </ul>
          <Link href="/calendar" prefetch={false} className="link self-start py-2">
            See your chores in your calendar
          </Link>
        </section>
      )}
      <LeftBallots ballots={left} open={groups.length === 0} />
    </>
  );
}
