import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orDeadLink } from "@/app/_server/or-dead-link";
import { Form } from "@/app/_ui/form";
import { NarrowPage } from "@/app/_ui/narrow-page";
import { PageHeader } from "@/app/_ui/page-header";
import { PasswordField } from "@/app/_ui/password-field";
import { SubmitButton } from "@/app/_ui/submit-button";
import { provider } from "@/lib/accounts/single-sign-on/provider";
import { previewReset } from "@/lib/notify/reset-password-by-link";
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
