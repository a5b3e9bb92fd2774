import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_server/missing";
import { pageGroup } from "@/app/_server/page-group";
import { Disclosure } from "@/app/_ui/layout/disclosure";
import { getMember } from "@/lib/groups/members/list-members";
import { mailIsOn } from "@/lib/outbox/outbox";
import { InvitationCard } from "./invitation-card";
import { MailInvitation } from "./mail-invitation";
import { MemberSettings } from "./member-settings";

export const metadata: Metadata = { title: "Member" };

export default async function MemberPage(props: {
  params: Promise<{ groupId: string; memberId: string }>;
}): Promise<ReactNode> {
  const { memberId } = await props.params;
  const { actor, group } = await pageGroup(props, `members/${memberId}`);
  const member = await orNotFound(getMember(actor, group.id, memberId));
  const settings = <MemberSettings group={group} member={member} />;
  return (
    <section className="stack">
      <div className="flex items-center justify-between gap-3">
        <h2>
          {!member.joined && "Invite "}
          <bdi>{member.name}</bdi>
        </h2>
        <Link
          href={`/groups/${group.id}/members${member.joined ? "" : "/invitations"}`}
          className="button button-quiet -me-3"
        >
          {member.joined ? "All members" : "All invitations"}
        </Link>
      </div>
      {member.joined ? (
        <div className="card">{settings}</div>
      ) : (
        <>
          <InvitationCard groupId={group.id} member={member} />
          {mailIsOn() && <MailInvitation groupId={group.id} member={member} />}
          <Disclosure summary="Change name, share or role, or remove">{settings}</Disclosure>
        </>
      )}
    </section>
  );
}
