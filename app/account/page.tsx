import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { unsavedRecoveryCode } from "@/app/_server/unsaved-recovery-code";
import { Disclosure } from "@/app/_ui/disclosure";
import { Form } from "@/app/_ui/form";
import { NarrowPage } from "@/app/_ui/narrow-page";
import { PageHeader } from "@/app/_ui/page-header";
import { PasswordField } from "@/app/_ui/password-field";
import { SubmitButton } from "@/app/_ui/submit-button";
import { getAccount } from "@/lib/accounts/get-account";
import { renewRecoveryCodeAction, signOutAction } from "./actions";
import { RecoveryCodeCard } from "./recovery-code-card";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const actor = await pageActor("/account");
  const [{ name, login }, code] = await Promise.all([getAccount(actor), unsavedRecoveryCode(actor)]);
  return (
    <NarrowPage>
      <PageHeader title="Your account" back={{ href: "/", label: "Home" }} />
      <dl className="rows">
        <Detail term="Name">{name}</Detail>
        <Detail term="Login">{login}</Detail>
      </dl>
      {code ? (
        <RecoveryCodeCard code={code} />
      ) : (
        <Disclosure summary="Lost your recovery code?">
          <Form action={renewRecoveryCodeAction}>
            <p>Enter your password to get a new one. The old code stops working.</p>
            <PasswordField />
            <SubmitButton>Make a new code</SubmitButton>
          </Form>
        </Disclosure>
      )}
      <Form action={signOutAction.bind(null, "/")}>
        <SubmitButton className="button">Sign out</SubmitButton>
      </Form>
    </NarrowPage>
  );
}

function Detail({ term, children }: { term: string; children: string }): ReactNode {
  return (
    <div className="row">
      <dt className="text-muted shrink-0">{term}</dt>
      <dd className="font-medium">
        <bdi>{children}</bdi>
      </dd>
    </div>
  );
}
