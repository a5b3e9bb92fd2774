import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { currentActor } from "@/app/_server/actor";
import { orDeadLink } from "@/app/_server/missing";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { LoginField, SignInInstead } from "@/app/_ui/forms/login-field";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { DeadLink } from "@/app/_ui/layout/dead-link";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { NotYou } from "@/app/account/not-you";
import { orWait, TooManyTries } from "@/app/join/too-many-tries";
import { passwordButtonClass, ProviderChoice } from "@/app/sign-in/provider-choice";
import { previewInvitation } from "@/lib/groups/invitations/accept-invitation";
import { acceptAction, acceptAsNewcomerAction } from "./actions";

export const metadata: Metadata = { title: "You are invited", robots: { index: false } };

export default async function InvitationPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const actor = await currentActor();
  const seat = await orWait(orDeadLink(previewInvitation(actor, token)));
  if ("wait" in seat) return <TooManyTries wait={seat.wait} />;
  if ("dead" in seat) return <DeadLink reason={seat.dead} signedIn={actor !== null} />;

  const here = `/invite/${token}`;
  const name = <bdi className="text-ink font-semibold">{seat.name}</bdi>;
  if (actor && seat.seatedAs !== null) {
    return (
      <NarrowPage>
        <PageHeader title="You are already in this group">
          This invitation is for {name}, and it still works. Pass it on, or sign out so that they can use it
          here.
        </PageHeader>
        <Link href={`/groups/${seat.groupId}`} className="button button-primary">
          Go to the group
        </Link>
        <NotYou name={actor.name} next={here} />
      </NarrowPage>
    );
  }

  return (
    <NarrowPage>
      <PageHeader title={`Join ${seat.groupName}`}>
        This invitation is for {name}
        {seat.role !== "member" && `, as an ${seat.role}`}. The group splits its chores here: everyone ranks
        them in private, and a fair draw does the rest.
      </PageHeader>
      {actor ? (
        <>
          <Form action={acceptAction.bind(null, token)}>
            <SubmitButton>Join the group</SubmitButton>
          </Form>
          <NotYou name={actor.name} next={here} />
        </>
      ) : (
        <>
          <ProviderChoice next={here} />
          <Form action={acceptAsNewcomerAction.bind(null, token)} className="card stack">
            <LoginField isNew suggestion={seat.name} />
            <PasswordField isNew />
            <SubmitButton className={passwordButtonClass()}>Create account and join</SubmitButton>
          </Form>
          <SignInInstead next={here} />
        </>
      )}
    </NarrowPage>
  );
}
