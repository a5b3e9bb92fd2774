import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { GroupPageProps } from "@/app/_server/page-group";
import { importPage } from "../../_import/import-page";

export const metadata: Metadata = { title: "Import members" };

export default function ImportMembersPage(props: GroupPageProps): Promise<ReactNode> {
  return importPage(props, "members");
}
