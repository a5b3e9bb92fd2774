import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import type { SearchParams } from "@/app/_server/search-params";
import { Checkbox, Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { Disclosure } from "@/app/_ui/layout/disclosure";
import { Notice } from "@/app/_ui/layout/notice";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { NOTICE_LABELS } from "@/app/mail/notice-labels";
import { requireMail } from "@/app/mail/require-mail";
import { ProblemNotice } from "@/app/sign-in/problem-notice";
import { signedInRecently } from "@/lib/accounts/confirm-identity";
import { getMailSettings, type MailSettings, type PendingAddress } from "@/lib/accounts/mail/mail-settings";
import { NOTICE_KINDS } from "@/lib/outbox/kinds";
import { SignInAgain } from "../sign-in-again";
import { chooseNoticesAction, removeAddressAction, requestAddressAction } from "./actions";

export const metadata: Metadata = { title: "Your mail" };

const DELIVERY = {
  "on-its-way": { tone: "success", text: "Open it to confirm the address. It may be in your spam folder." },
  delayed: { tone: "warning", text: "It could not be sent yet. Evenhand keeps trying." },
  refused: { tone: "error", text: "The mail server refused that address. Check its spelling." },
} as const;

function PendingNotice({ email, delivery }: PendingAddress): ReactNode {
  const { tone, text } = DELIVERY[delivery];
  return (
    <Notice tone={tone}>
      You asked for a link to <bdi className="font-medium">{email}</bdi>. {text}
    </Notice>
  );
}

function AddressForm({ email, pending, suggestion, hasPassword }: MailSettings): ReactNode {
  return (
    <Form action={requestAddressAction} resetOnSuccess>
      <Field
        name="email"
        label="Email address"
        type="email"
        autoComplete="email"
        defaultValue={pending?.email ?? (email ? "" : (suggestion ?? ""))}
        hint="You get a link there, to confirm that it is yours."
        required
      />
      {hasPassword && <PasswordField label="Your Evenhand password" />}
      <SubmitButton>{pending ? "Send a new link" : "Send me the link"}</SubmitButton>
    </Form>
  );
}

function AddressForms(mail: MailSettings): ReactNode {
  if (!mail.email)
    return (
      <div className="card">
        <AddressForm {...mail} />
      </div>
    );
  return (
    <div className="stack">
      <Disclosure summary="Change your address">
        <AddressForm {...mail} />
      </Disclosure>
      <Disclosure summary="Remove your address">
        <Form action={removeAddressAction}>
          <p>You will get no more mail, not even to reset a password.</p>
          {mail.hasPassword && <PasswordField label="Your Evenhand password" />}
          <SubmitButton className="button button-danger">Remove the address</SubmitButton>
        </Form>
      </Disclosure>
    </div>
  );
}

function NoticesForm({ wanted }: MailSettings): ReactNode {
  return (
    <Form action={chooseNoticesAction} className="card stack" success="Saved.">
      <fieldset>
        <legend className="mb-1 font-medium">Mail me</legend>
        {NOTICE_KINDS.map((kind) => (
          <Checkbox key={kind} name="wanted" value={kind} defaultChecked={wanted.includes(kind)}>
            {NOTICE_LABELS[kind]}
          </Checkbox>
        ))}
      </fieldset>
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}

export default async function MailPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  await requireMail("/account");
  const actor = await pageActor("/account/mail");
  const mail = await getMailSettings(actor);
  return (
    <NarrowPage>
      <PageHeader title="Your mail" back={{ href: "/account", label: "Your account" }}>
        {mail.email ? (
          <>
            Evenhand writes to <bdi className="text-ink font-medium">{mail.email}</bdi>.
          </>
        ) : (
          `Add an address to hear when a round opens and which chores are yours${mail.hasPassword ? ", and to reset a forgotten password" : ""}.`
        )}{" "}
        No mail ever holds your ranking.
      </PageHeader>
      <ProblemNotice query={await searchParams} />
      {mail.pending && <PendingNotice {...mail.pending} />}
      {mail.email && <NoticesForm {...mail} />}
      {mail.hasPassword || signedInRecently(actor) ? (
        <AddressForms {...mail} />
      ) : (
        <section className="stack">
          <h2>{mail.email ? "Change your address" : "Add an address"}</h2>
          <SignInAgain next="/account/mail" />
        </section>
      )}
    </NarrowPage>
  );
}
