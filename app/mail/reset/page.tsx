import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orDeadLink } from "@/app/_server/missing";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { previewReset } from "@/lib/accounts/mail/reset-by-mail";
import { provider } from "@/lib/accounts/single-sign-on/provider";
import { resetAction } from "../actions";
import { DeadMailLink, type LinkPageProps, linkToken } from "../link-page";

export const metadata: Metadata = { title: "Choose a new password", robots: { index: false } };

export default async function ResetPage(props: LinkPageProps): Promise<ReactNode> {
  const token = await linkToken(props);
  const link = await orDeadLink(previewReset(token));
  if ("dead" in link) return <DeadMailLink reason={link.dead} href="/recover/mail" label="Get a new link" />;
  const providerName = provider()?.name;
  return (
    <NarrowPage>
      <PageHeader title="Choose a new password">
        You sign in as <bdi className="text-ink font-medium">{link.login}</bdi>. You get a new recovery code.
        To keep everybody else out, this signs out your other devices and removes any{" "}
        {providerName && `sign-in with ${providerName}, `}calendar link and API tokens.
      </PageHeader>
      <Form action={resetAction.bind(null, token)} className="card stack">
        {/* Tells a password manager which entry to update. */}
        <input hidden readOnly autoComplete="username" value={link.login} />
        <PasswordField label="New password" isNew />
        <SubmitButton>Save and sign in</SubmitButton>
      </Form>
    </NarrowPage>
  );
}
