import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import type { SearchParams } from "@/app/_server/search-params";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { Notice } from "@/app/_ui/layout/notice";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { ProblemNotice } from "@/app/sign-in/problem-notice";
import { signedInRecently } from "@/lib/accounts/confirm-identity";
import { getAccount, type OwnAccount } from "@/lib/accounts/get-account";
import { provider } from "@/lib/accounts/single-sign-on/provider";
import { takeBackAction } from "../actions";
import { SignInAgain } from "../sign-in-again";

export const metadata: Metadata = { title: "Take back my account" };

function Consequences({ email, hasPassword, connected }: OwnAccount): ReactNode {
  return (
    <section className="card stack">
      <h2>What goes</h2>
      <ul className="list-disc space-y-1 ps-5">
        {hasPassword && <li>Your password and recovery code. You get new ones.</li>}
        <li>
          {hasPassword ? "The sign-in on every other device." : "The sign-in on every device, this one too."}
        </li>
        {email && (
          <li>
            The address <bdi className="font-medium">{email}</bdi>. If it is yours, add it again afterwards.
          </li>
        )}
        {hasPassword && connected && <li>Signing in with {provider()?.name}. You can connect it again.</li>}
        <li>Any calendar link, API tokens and links that we have mailed.</li>
      </ul>
      <p className="text-muted">Your groups, chores and rankings stay.</p>
    </section>
  );
}

export default async function TakeBackPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await pageActor("/account/take-back");
  const account = await getAccount(actor);
  const providerName = provider()?.name;
  return (
    <NarrowPage>
      <PageHeader title="Take back my account" back={{ href: "/account", label: "Your account" }}>
        Whoever got in may have left a way to come back. This closes all of them at once.
      </PageHeader>
      <ProblemNotice query={await searchParams} />
      <Consequences {...account} />
      {!account.hasPassword && providerName && (
        <Notice tone="warning">
          Whoever can sign in to {providerName} as you can still get in here. Make that account safe first.
        </Notice>
      )}
      {account.hasPassword || signedInRecently(actor) ? (
        <Form action={takeBackAction} className="card stack">
          {account.hasPassword && (
            <>
              {/* Tells a password manager which entry to update. */}
              <input hidden readOnly autoComplete="username" value={account.login} />
              <Field
                name="current"
                label="Current password"
                type="password"
                autoComplete="current-password"
                required
              />
              <PasswordField label="New password" isNew />
            </>
          )}
          <SubmitButton>Take back my account</SubmitButton>
          {account.hasPassword && (
            <Link href="/recover" className="link self-center py-1 text-sm">
              Forgotten your password?
            </Link>
          )}
        </Form>
      ) : (
        <SignInAgain next="/account/take-back" />
      )}
    </NarrowPage>
  );
}
