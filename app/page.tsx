import type { ReactNode } from "react";
import { Home } from "@/app/_home/home";
import { Landing } from "@/app/_home/landing";
import { currentActor } from "@/app/_server/actor";
import { NoticeSignOut } from "@/app/account/store-keeper";

export default async function FrontPage(): Promise<ReactNode> {
  const actor = await currentActor();
  return actor ? (
    <Home actor={actor} />
  ) : (
    <>
      <NoticeSignOut />
      <Landing />
    </>
  );
}
