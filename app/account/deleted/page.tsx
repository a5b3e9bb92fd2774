import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/_server/actor";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";

export const metadata: Metadata = { title: "Account deleted" };

export default async function DeletedPage(): Promise<ReactNode> {
  if (await currentActor()) redirect("/account");
  return (
    <NarrowPage>
      <PageHeader title="Your account is deleted" back={{ href: "/", label: "Home" }}>
        You are signed out on every device. To come back, make a new account.
      </PageHeader>
    </NarrowPage>
  );
}
