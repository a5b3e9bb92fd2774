import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { orNotFound } from "@/app/_server/or-not-found";
import { PageHeader } from "@/app/_ui/page-header";
import { RoundPlanner } from "@/app/rounds/_form/round-planner";
import { getGroup } from "@/lib/groups/get-group";

export const metadata: Metadata = { title: "New round" };

export default async function NewRoundPage({
  params,
}: {
  params: Promise<{ groupId: string }>;
}): Promise<ReactNode> {
  const { groupId } = await params;
  const actor = await pageActor(`/groups/${groupId}/rounds/new`);
  const group = await orNotFound(getGroup(actor, groupId));
  return (
    <>
      <PageHeader title="New round" back={{ href: `/groups/${group.id}`, label: group.name }} />
      <RoundPlanner actor={actor} groupId={group.id} />
    </>
  );
}
