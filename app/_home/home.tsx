import Link from "next/link";
import type { ReactNode } from "react";
import { EmptyState } from "@/app/_ui/empty-state";
import { PageHeader } from "@/app/_ui/page-header";
import type { Actor } from "@/lib/accounts/actor";
import { listGroups } from "@/lib/groups/list-groups";
import { getAgenda } from "@/lib/rounds/duties/get-agenda";
import { AgendaSections } from "./agenda";

export async function Home({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [groups, agenda] = await Promise.all([listGroups(actor), getAgenda(actor)]);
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
      {groups.length > 0 && <AgendaSections agenda={agenda} />}
      {groups.length === 0 ? (
        <EmptyState title="You are not in a group yet" action={create}>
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
    </>
  );
}
