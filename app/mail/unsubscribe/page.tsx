import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { orDeadLink } from "@/app/_server/missing";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { previewUnsubscribe } from "@/lib/accounts/mail/unsubscribe";
import { unsubscribeAction } from "../actions";
import { DeadMailLink, type LinkPageProps, linkToken } from "../link-page";
import { NOTICE_LABELS } from "../notice-labels";

export const metadata: Metadata = { title: "Stop this mail", robots: { index: false } };

export default async function UnsubscribePage(props: LinkPageProps): Promise<ReactNode> {
  const token = await linkToken(props);
  const link = await orDeadLink(previewUnsubscribe(token));
  if ("dead" in link)
    return <DeadMailLink reason={link.dead} href="/account/mail" label="Choose your mail" />;
  return (
    <NarrowPage>
      <PageHeader title={link.isOff ? "This mail is turned off" : "Stop this mail?"}>
        “{NOTICE_LABELS[link.kind]}” {link.isOff ? "is" : "will be"} off for all your groups. You still take
        part in their rounds.
      </PageHeader>
      {!link.isOff && (
        <Form action={unsubscribeAction.bind(null, token)}>
          <SubmitButton>Turn it off</SubmitButton>
        </Form>
      )}
      <Link href="/account/mail" className="link self-start">
        Choose which mail you get
      </Link>
    </NarrowPage>
  );
}
