import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_server/missing";
import { linkToShare } from "@/app/_server/origin";
import { type ListPageProps, pageGroup } from "@/app/_server/page-group";
import { filledFields, pageNumber } from "@/app/_server/search-params";
import { EmptyState } from "@/app/_ui/layout/empty-state";
import { Notice } from "@/app/_ui/layout/notice";
import { ListSearch } from "@/app/_ui/lists/list-search";
import { searchList } from "@/lib/common/search";
import { listInvitations } from "@/lib/groups/invitations/invitations";
import { listRounds } from "@/lib/rounds/list-rounds";
import { AllAtOnce } from "./all-at-once";
import { InvitationList } from "./invitation-list";

export const metadata: Metadata = { title: "Invitations" };

export default async function InvitationsPage(props: ListPageProps): Promise<ReactNode> {
  const { actor, group } = await pageGroup(props, "members/invitations");
  const [seats, { current }, { url, thisComputerOnly }] = await Promise.all([
    orNotFound(listInvitations(actor, group.id)),
    listRounds(actor, group.id),
    linkToShare("/invite/"),
  ]);
  const round = current.find(({ status }) => status === "open");
  const params = await props.searchParams;
  const query = filledFields(params, "search");
  const found = searchList(
    seats,
    { ...query, page: pageNumber(params) },
    ({ name, email }) => `${name} ${email ?? ""}`,
  );
  return (
    <>
      {seats.length === 0 ? (
        <EmptyState title="Everyone has joined">There are no invitations left to hand out.</EmptyState>
      ) : (
        <section className="stack">
          <div>
            <h2>{round ? "The round is open. Now invite the others" : "Hand out the invitations"}</h2>
            <p className="text-muted">
              Each link is for one person and works once, so send it in a private message, or show its QR
              code.
            </p>
          </div>
          {thisComputerOnly && (
            <Notice tone="warning">
              Phones cannot open these links yet. Restart Evenhand with{" "}
              <code className="whitespace-nowrap">npm start -- --host 0.0.0.0</code> and reload this page.
            </Notice>
          )}
          <AllAtOnce groupId={group.id} seats={seats} />
          <ListSearch
            label="Search by name or address"
            path={`/groups/${group.id}/members/invitations`}
            total={seats.length}
            {...{ query, found }}
          >
            <InvitationList groupId={group.id} groupName={group.name} linkStart={url} seats={found.items} />
          </ListSearch>
        </section>
      )}
      {round && (
        <Link href={`/rounds/${round.id}`} className="button button-primary sm:self-start">
          Go to the round
        </Link>
      )}
    </>
  );
}
