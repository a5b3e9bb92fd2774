import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import type { SearchParams } from "@/app/_server/search-params";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { Notice } from "@/app/_ui/layout/notice";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { DownloadLink } from "@/app/_ui/sharing/download-link";
import { listed } from "@/app/_ui/words";
import { ProblemNotice } from "@/app/sign-in/problem-notice";
import { signedInRecently } from "@/lib/accounts/confirm-identity";
import { getAccount } from "@/lib/accounts/get-account";
import { type GroupFate, previewDeletion } from "@/lib/people/delete-account";
import { deleteAccountAction } from "../actions";
import { SignInAgain } from "../sign-in-again";

export const metadata: Metadata = { title: "Delete your account" };

function Consequences({ groups }: { groups: GroupFate[] }): ReactNode {
  const left = groups.filter(({ fate }) => fate !== "deleted").map(({ name }) => name);
  const deleted = groups.filter(({ fate }) => fate === "deleted").map(({ name }) => name);
  return (
    <section className="card stack">
      <h2>What goes</h2>
      <ul className="list-disc space-y-1 ps-5">
        <li>Your login, calendar link, days away and standing rankings.</li>
        <li>The receipts and unsent rankings in this browser.</li>
        {left.length > 0 && <li>Your place in {listed(left, left.length)}.</li>}
        {deleted.length > 0 && (
          <li>
            <strong className="font-semibold">All of {listed(deleted, deleted.length)}</strong>, history
            included, since you are the only one in there with an account.
          </li>
        )}
      </ul>
      <h2>What stays</h2>
      <p className="text-muted">In groups that carry on without you:</p>
      <ul className="list-disc space-y-1 ps-5">
        <li>Your name and chores in past rounds, and your name in the activity log.</li>
        <li>
          The rankings that you sent in, which past rounds need in order to be checked. They stay as private
          as each round promised.
        </li>
        <li>Your share of a round that is already open.</li>
      </ul>
      <DownloadLink href="/account/export.json">Download my data first</DownloadLink>
    </section>
  );
}

export default async function DeleteAccountPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await pageActor("/account/delete");
  const [groups, { hasPassword }] = await Promise.all([previewDeletion(actor), getAccount(actor)]);
  const stranded = groups.filter(({ fate }) => fate === "needs-organiser");
  return (
    <NarrowPage>
      <PageHeader title="Delete your account" back={{ href: "/account", label: "Your account" }}>
        This cannot be undone.
      </PageHeader>
      <ProblemNotice query={await searchParams} />
      {stranded.map(({ id, name }) => (
        <Notice key={id} tone="warning">
          You are the only organiser of <bdi>{name}</bdi>. First{" "}
          <Link href={`/groups/${id}/members`} className="font-medium underline">
            give someone else that role
          </Link>
          , or{" "}
          <Link href={`/groups/${id}/settings`} className="font-medium underline">
            delete the group
          </Link>
          .
        </Notice>
      ))}
      <Consequences groups={groups} />
      {stranded.length === 0 &&
        (hasPassword || signedInRecently(actor) ? (
          <Form action={deleteAccountAction} className="card stack">
            {hasPassword && <PasswordField />}
            <SubmitButton className="button button-danger">Delete my account for good</SubmitButton>
          </Form>
        ) : (
          <SignInAgain next="/account/delete" />
        ))}
    </NarrowPage>
  );
}
