import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import type { SearchParams } from "@/app/_server/search-params";
import { unsavedRecoveryCode } from "@/app/_server/unsaved-recovery-code";
import { Disclosure } from "@/app/_ui/disclosure";
import { DownloadLink } from "@/app/_ui/download-link";
import { Form } from "@/app/_ui/form";
import { NarrowPage } from "@/app/_ui/narrow-page";
import { Notice } from "@/app/_ui/notice";
import { PageHeader } from "@/app/_ui/page-header";
import { PasswordField } from "@/app/_ui/password-field";
import { SubmitButton } from "@/app/_ui/submit-button";
import { ProblemNotice } from "@/app/sign-in/problem-notice";
import { getAccount } from "@/lib/accounts/get-account";
import { provider } from "@/lib/accounts/single-sign-on/provider";
import { settings } from "@/lib/platform/settings";
import { renewRecoveryCodeAction, signOutAction, signOutEverywhereAction } from "./actions";
import { Connection } from "./connection";
import { NameForm } from "./name-form";
import { RecoveryCodeCard } from "./recovery-code-card";

export const metadata: Metadata = { title: "Your account" };

const CHANGES = new Map<unknown, string>([
  ["password", "Your password is changed, and your other devices are signed out."],
  ["connected", "Connected. You can now sign in either way."],
  ["disconnected", "Disconnected, and your other devices are signed out."],
]);

function links(hasPassword: boolean): { href: string; title: string; hint: string }[] {
  const hasMail = settings().EVENHAND_SMTP_URL !== undefined;
  return [
    { href: "/calendar", title: "Your calendar", hint: "See your chores in your phone’s calendar." },
    hasMail && { href: "/account/mail", title: "Email", hint: "Your address, and what we send to it." },
    hasPassword && {
      href: "/account/password",
      title: "Change your password",
      hint: "Signs you out on other devices.",
    },
    { href: "/account/tokens", title: "API tokens", hint: "Let a program act for you." },
  ].filter((link) => link !== false);
}

export default async function AccountPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await pageActor("/account");
  const [{ name, login, hasPassword, connected }, code] = await Promise.all([
    getAccount(actor),
    unsavedRecoveryCode(actor),
  ]);
  const query = await searchParams;
  const change = !query.problem && CHANGES.get(query.changed);
  const providerName = provider()?.name;
  return (
    <NarrowPage>
      <PageHeader title="Your account" back={{ href: "/", label: "Home" }}>
        You sign in as <bdi className="text-ink font-medium">{login}</bdi>
        {connected && `${hasPassword ? ", or" : ","} with ${providerName}`}.
      </PageHeader>
      <ProblemNotice query={query} />
      {change && <Notice tone="success">{change}</Notice>}
      {code && <RecoveryCodeCard code={code} />}
      <NameForm name={name} />
      <div className="stack">
        <ul className="rows">
          {links(hasPassword).map(({ href, title, hint }) => (
            <li key={href}>
              <Link href={href} className="row group rounded-2xl">
                <span>
                  <span className="block font-medium group-hover:underline">{title}</span>
                  <span className="hint">{hint}</span>
                </span>
                <span aria-hidden className="text-muted">
                  →
                </span>
              </Link>
            </li>
          ))}
        </ul>
        {hasPassword && providerName && <Connection provider={providerName} connected={connected} />}
        {hasPassword && !code && (
          <Disclosure summary="Lost your recovery code?">
            <Form action={renewRecoveryCodeAction}>
              <p>Enter your password to get a new one. The old code stops working.</p>
              <PasswordField />
              <SubmitButton>Make a new code</SubmitButton>
            </Form>
          </Disclosure>
        )}
        <Disclosure summary="Lost a device, or left one signed in?">
          <Form action={signOutEverywhereAction}>
            <p>
              This signs you out on every device, this one too. Any API tokens and your calendar link stop
              working.
              {hasPassword && " If somebody may know your password, change that as well."}
            </p>
            <SubmitButton className="button button-danger">Sign out everywhere</SubmitButton>
          </Form>
        </Disclosure>
        <Disclosure summary="Download or delete your data">
          <p>
            One file holds your account, groups, days away, chores and rankings. It shows how you ranked, so
            keep it to yourself.
          </p>
          <DownloadLink href="/account/export.json">Download my data</DownloadLink>
          <Link href="/account/delete" className="button button-danger self-start">
            Delete my account…
          </Link>
        </Disclosure>
      </div>
      <Form action={signOutAction.bind(null, "/")}>
        <SubmitButton className="button">Sign out</SubmitButton>
      </Form>
    </NarrowPage>
  );
}
