import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { getAccount } from "@/lib/accounts/get-account";
import { changePasswordAction } from "../actions";
import { WhatRemains } from "../what-remains";

export const metadata: Metadata = { title: "Change your password" };

export default async function PasswordPage(): Promise<ReactNode> {
  const account = await getAccount(await pageActor("/account/password"));
  if (!account.hasPassword) redirect("/account");
  return (
    <NarrowPage>
      <PageHeader title="Change your password" back={{ href: "/account", label: "Your account" }}>
        You get a new recovery code, and are signed out on your other devices. Any calendar link and API
        tokens stop working.
      </PageHeader>
      <Form action={changePasswordAction} className="card stack">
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
        <SubmitButton>Change password</SubmitButton>
      </Form>
      <WhatRemains {...account} />
    </NarrowPage>
  );
}
