import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { Field } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { NarrowPage } from "@/app/_ui/narrow-page";
import { PageHeader } from "@/app/_ui/page-header";
import { SubmitButton } from "@/app/_ui/submit-button";
import { createGroupAction } from "./actions";
import { BrowserTimeZone } from "./browser-time-zone";

export const metadata: Metadata = { title: "New group" };

export default async function NewGroupPage(): Promise<ReactNode> {
  await pageActor("/groups/new");
  return (
    <NarrowPage>
      <PageHeader title="New group" back={{ href: "/", label: "Home" }}>
        A household, a team, or anyone else who shares chores. You will be its organiser.
      </PageHeader>
      <Form action={createGroupAction} className="card stack">
        <Field name="name" label="Group name" placeholder="12 Elm Street" autoComplete="off" required />
        <BrowserTimeZone />
        <SubmitButton>Create group</SubmitButton>
      </Form>
    </NarrowPage>
  );
}
