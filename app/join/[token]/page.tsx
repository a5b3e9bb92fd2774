import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { currentActor } from "@/app/_server/actor";
import { orDeadLink } from "@/app/_server/missing";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { LoginField, SignInInstead } from "@/app/_ui/forms/login-field";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { DeadLink } from "@/app/_ui/layout/dead-link";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { NotYou } from "@/app/account/not-you";
import { passwordButtonClass, ProviderChoice } from "@/app/sign-in/provider-choice";
import { previewJoinLink } from "@/lib/groups/invitations/join-group";
import { orWait, TooManyTries } from "../too-many-tries";
import { joinAction, joinAsNewcomerAction } from "./actions";

export const metadata: Metadata = { title: "Join a group", robots: { index: false } };

export default async function JoinPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const actor = await currentActor();
  const group = await orWait(orDeadLink(previewJoinLink(actor, token)));
  if ("wait" in group) return <TooManyTries wait={group.wait} />;
  if ("dead" in group) return <DeadLink reason={group.dead} signedIn={actor !== null} />;

  const here = `/join/${token}`;
  const seated = group.seatedAs !== null;
  return (
    <NarrowPage>
      <PageHeader title={seated ? `You are already in ${group.groupName}` : `Join ${group.groupName}`}>
        The group splits its chores here: everyone ranks them in private, and a fair draw does the rest.
      </PageHeader>
      {!actor && <ProviderChoice next={here} />}
      {seated ? (
        <Link href={`/groups/${group.groupId}`} className="button button-primary">
          Go to the group
        </Link>
      ) : (
        <Form action={(actor ? joinAction : joinAsNewcomerAction).bind(null, token)} className="card stack">
          <Field
            name="name"
            label="Your name"
            hint="As this group knows you."
            defaultValue={actor?.name}
            autoComplete="name"
            required
          />
          {!actor && <LoginField isNew />}
          {!actor && <PasswordField isNew />}
          <SubmitButton className={actor ? undefined : passwordButtonClass()}>
            {actor ? "Join the group" : "Create account and join"}
          </SubmitButton>
        </Form>
      )}
      {actor ? <NotYou name={actor.name} next={here} /> : <SignInInstead next={here} />}
    </NarrowPage>
  );
}
