import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { orDeadLink } from "@/app/_server/missing";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { NotYou } from "@/app/account/not-you";
import { previewAddress } from "@/lib/accounts/mail/change-address";
import { confirmAddressAction } from "../actions";
import { DeadMailLink, type LinkPageProps, linkToken } from "../link-page";

export const metadata: Metadata = { title: "Confirm your address", robots: { index: false } };

export default async function ConfirmAddressPage(props: LinkPageProps): Promise<ReactNode> {
  const token = await linkToken(props);
  const here = `/mail/confirm?${new URLSearchParams({ token })}`;
  const actor = await pageActor(here);
  const link = await orDeadLink(previewAddress(actor, token));
  if (link === "not-hers") {
    return (
      <NarrowPage>
        <PageHeader title="This link is for another account">
          Sign in to the account that asked for it. If you did not ask for it, you can ignore it.
        </PageHeader>
        <NotYou name={actor.name} next={here} />
      </NarrowPage>
    );
  }
  if ("dead" in link)
    return <DeadMailLink reason={link.dead} href="/account/mail" label="Go to your mail settings" />;
  return (
    <NarrowPage>
      <PageHeader title="Confirm your address">
        Evenhand will write to <bdi className="text-ink font-medium">{link.email}</bdi> about your rounds. You
        choose which mail you get.
      </PageHeader>
      <Form action={confirmAddressAction.bind(null, token)}>
        <SubmitButton>Use this address</SubmitButton>
      </Form>
    </NarrowPage>
  );
}
